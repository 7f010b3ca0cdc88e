package dev.earshot.worker.analysis.training;

import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.names.NameTagger;
import dev.earshot.worker.analysis.text.Sentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text with the names that its annotators marked, by their places in it. Handles are not counted as names. */
record TaggedText(String text, List<Span> names) {

    private static final Map<String, Name.Kind> KINDS = Map.of(
            "PER", Name.Kind.PERSON,
            "person", Name.Kind.PERSON,
            "LOC", Name.Kind.PLACE,
            "location", Name.Kind.PLACE,
            "ORG", Name.Kind.ORGANISATION,
            "corporation", Name.Kind.ORGANISATION,
            "group", Name.Kind.ORGANISATION,
            "product", Name.Kind.ORGANISATION);

    record Span(int start, int end, Name.Kind kind) {}

    /** Reads a file with a token, a tab and a BIO tag on each line, and an empty line after each text. */
    static List<TaggedText> readAll(Path file) throws IOException {
        return Arrays.stream(Files.readString(file).split("\\R\\s*\\R"))
                .map(block -> of(block.lines()
                        .map(line -> line.split("\t"))
                        .filter(row -> row.length == 2)
                        .toList()))
                .filter(tagged -> !tagged.text().isBlank())
                .toList();
    }

    Set<String> spellings() {
        return names.stream()
                .map(name -> text.substring(name.start(), name.end()))
                .collect(Collectors.toSet());
    }

    /** The tagger's tags for a sentence of this text. */
    int[] tagsOf(Sentence sentence) {
        int[] tags = new int[sentence.size()];
        for (Span name : names) {
            int tag = NameTagger.beginning(name.kind());
            for (int i = 0; i < tags.length; i++) {
                if (sentence.token(i).start() >= name.start()
                        && sentence.token(i).end() <= name.end()) {
                    tags[i] = tag;
                    tag = NameTagger.beginning(name.kind()) + 1;
                }
            }
        }
        return tags;
    }

    private static TaggedText of(List<String[]> rows) {
        var text = new StringBuilder();
        List<Span> names = new ArrayList<>();
        for (String[] row : rows) {
            int start = text.length();
            text.append(row[0]).append(' ');
            Name.Kind kind = row[1].length() > 2 ? KINDS.get(row[1].substring(2)) : null;
            if (kind == null) {
                continue;
            }
            boolean goesOn = row[1].startsWith("I")
                    && !names.isEmpty()
                    && names.get(names.size() - 1).end() == start - 1;
            names.add(new Span(goesOn ? names.remove(names.size() - 1).start() : start, text.length() - 1, kind));
        }
        String whole = text.toString();
        return new TaggedText(
                whole, names.stream().flatMap(name -> withoutSigns(whole, name)).toList());
    }

    private static Stream<Span> withoutSigns(String text, Span name) {
        if (text.startsWith("@", name.start()) || text.startsWith("@ ", name.start() - 2)) {
            return Stream.empty();
        }
        int start = name.start();
        while (start < name.end() && "# ".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return start < name.end() ? Stream.of(new Span(start, name.end(), name.kind())) : Stream.empty();
    }
}
