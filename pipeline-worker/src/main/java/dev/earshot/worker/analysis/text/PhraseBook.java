package dev.earshot.worker.analysis.text;

import dev.earshot.embedding.Bundled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lists of phrases, to be found in sentences whatever their case. A file has a {@code [heading]} over each list, and
 * commas or line breaks between its phrases. {@code #} begins a comment line.
 *
 * <p>A phrase that begins with {@code ^} is found only at the start of a sentence or clause. One may be followed by
 * {@code =} and a note, whose meaning is up to the list.
 */
public final class PhraseBook {

    private static final Pattern HEADING = Pattern.compile("\\[(.+)]");
    private static final Set<String> CLAUSE_BREAKS = Set.of(",", ":", ";", "-", "–", "—", "(", "|", ".", "…", "!", "]");
    private static final Set<String> LEAD_INS =
            Set.of("so", "and", "but", "also", "now", "just", "hey", "hi", "please");

    private final Map<String, List<Entry>> byFirstWord = new HashMap<>();

    /** A phrase in a list. Its note is empty when it has none. */
    public record Entry(String list, List<Token> tokens, boolean atStart, String note) {

        public String phrase() {
            return tokens.stream().map(Token::key).collect(Collectors.joining(" "));
        }
    }

    /** An entry that is at these tokens of a sentence; {@code to} is exclusive. */
    public record Match(Entry entry, int from, int to) {

        public String list() {
            return entry.list();
        }
    }

    /** Of entries for one phrase, the earlier is found first. */
    public PhraseBook(List<Entry> entries) {
        for (Entry entry : entries) {
            byFirstWord
                    .computeIfAbsent(entry.tokens().get(0).key(), word -> new ArrayList<>())
                    .add(entry);
        }
        byFirstWord
                .values()
                .forEach(same -> same.sort(
                        Comparator.comparingInt(entry -> -entry.tokens().size())));
    }

    /** From {@code words/<name>.txt} on the class path. */
    public static List<Entry> bundled(String name) {
        try {
            return parse(new String(Bundled.read("words/" + name + ".txt"), StandardCharsets.UTF_8), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The phrases above the first heading go into {@code firstList}. */
    public static List<Entry> parse(String file, String firstList) {
        List<Entry> entries = new ArrayList<>();
        String list = firstList;
        for (String line : file.lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("#"))
                .toList()) {
            Matcher heading = HEADING.matcher(line);
            if (heading.matches()) {
                list = heading.group(1).strip();
                continue;
            }
            for (String written : line.split(",", -1)) {
                entryOf(list, written.strip()).ifPresent(entries::add);
            }
        }
        return entries;
    }

    /** Every match, from the left, and at one place from the longest. */
    public List<Match> find(Sentence sentence) {
        List<Match> matches = new ArrayList<>();
        for (int at = 0; at < sentence.size(); at++) {
            for (Entry entry : byFirstWord.getOrDefault(sentence.key(at), List.of())) {
                if (standsAt(entry, sentence, at)) {
                    matches.add(new Match(entry, at, at + entry.tokens().size()));
                }
            }
        }
        return matches;
    }

    /** The tokens that are in no match. */
    public List<Token> unmatched(Sentence sentence) {
        List<Match> matches = find(sentence);
        return IntStream.range(0, sentence.size())
                .filter(at -> matches.stream().noneMatch(match -> match.from() <= at && at < match.to()))
                .mapToObj(sentence::token)
                .toList();
    }

    /** Whether a list has this very word. */
    public boolean has(String list, String key) {
        for (Entry entry : byFirstWord.getOrDefault(key, List.of())) {
            if (entry.tokens().size() == 1 && entry.list().equals(list)) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Entry> entryOf(String list, String written) {
        boolean atStart = written.startsWith("^");
        String[] parts = written.substring(atStart ? 1 : 0).split("=", 2);
        List<Token> tokens = Tokens.of(parts[0]);
        return tokens.isEmpty()
                ? Optional.empty()
                : Optional.of(new Entry(list, tokens, atStart, parts.length > 1 ? parts[1].strip() : ""));
    }

    private static boolean standsAt(Entry entry, Sentence sentence, int at) {
        for (int i = 1; i < entry.tokens().size(); i++) {
            if (!entry.tokens().get(i).key().equals(sentence.key(at + i))) {
                return false;
            }
        }
        return !entry.atStart() || beginsClause(sentence, at);
    }

    private static boolean beginsClause(Sentence sentence, int at) {
        int start = at;
        while (start > sentence.firstWord() && LEAD_INS.contains(sentence.key(start - 1))) {
            start--;
        }
        return start <= sentence.firstWord() || CLAUSE_BREAKS.contains(sentence.key(start - 1));
    }
}
