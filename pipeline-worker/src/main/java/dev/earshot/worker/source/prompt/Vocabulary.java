package dev.earshot.worker.source.prompt;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The words of a request that are not its subject.
 *
 * @param linking articles, pronouns and their like
 * @param asking words with which people ask for research
 * @param introducing words that bring in a subject
 * @param relating words that may bring in a subject, and have many other uses
 * @param excluding words after which a sentence names what is not wanted
 * @param unspaced all of these in scripts without spaces, where they must be cut out of a run of text
 */
record Vocabulary(
        Set<String> linking,
        Set<String> asking,
        Set<String> introducing,
        Set<String> relating,
        Set<String> excluding,
        Pattern unspaced) {
    static Vocabulary load() {
        var lists = new Properties();
        try (var text = new InputStreamReader(
                Vocabulary.class.getResourceAsStream("/prompt/vocabulary.properties"), StandardCharsets.UTF_8)) {
            lists.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the vocabulary of prompts", e);
        }
        String longestFirst = words(lists, "unspaced").stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .collect(Collectors.joining("|"));
        return new Vocabulary(
                words(lists, "linking"),
                words(lists, "asking"),
                words(lists, "introducing"),
                words(lists, "relating"),
                words(lists, "excluding"),
                Pattern.compile(longestFirst));
    }

    boolean isFunctionWord(String word) {
        return linking.contains(word) || bringsIn(word) || excluding.contains(word);
    }

    boolean bringsIn(String word) {
        return introducing.contains(word) || relating.contains(word);
    }

    String withUnspacedBreaks(String text) {
        return unspaced.matcher(text).replaceAll(" , ");
    }

    /** A list has one entry for each language. */
    private static Set<String> words(Properties lists, String kind) {
        return lists.stringPropertyNames().stream()
                .filter(name -> name.startsWith(kind + "."))
                .flatMap(name -> Arrays.stream(lists.getProperty(name).split("\\s+")))
                .collect(Collectors.toUnmodifiableSet());
    }
}
