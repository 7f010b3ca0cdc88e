package dev.earshot.worker.source.prompt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds what a request in prose is about. Its phrases are the runs of words between punctuation, function words and the
 * words that people use to ask for research. The weightiest is the subject, and the others are aspects of it.
 */
final class KeyPhrases {
    private static final int MAX_ASPECTS = 4;
    private static final int SUBJECT_WORDS = 3;
    private static final int ASPECT_WORDS = 2;

    /** In a script without spaces, more than this is a sentence and not a few keywords. */
    private static final int MAX_UNSPACED = 12;

    private static final Pattern UNSPACED = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]");
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]{1,80}\"|https?://\\S+|[#@$]?[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_]*+(?:[.&'’-][\\p{L}\\p{N}]++)*+[+#]*+|\\S");

    /** "We are a small firm in Berlin." says who asks, and not what about. */
    private static final Pattern SELF_DESCRIPTION =
            Pattern.compile("(?i)(?:^|(?<=[.!?] ))(?:(?:we|i)(?: are| am|['’]re|['’]m) an?|i work) [^.!?]*+[.!] ");

    private static final Vocabulary WORDS = Vocabulary.load();

    /** The position counts phrases. */
    private record Phrase(List<String> words, int position, boolean isIntroduced, boolean opensSentence) {
        String cut(int length) {
            return String.join(" ", words.subList(0, Math.min(length, words.size())));
        }

        /** A quotation, a tag, or a word with a capital that its place in the sentence does not explain. */
        boolean isName() {
            return IntStream.range(0, words.size()).anyMatch(i -> {
                String word = words.get(i);
                return "\"#@$".indexOf(word.charAt(0)) >= 0
                        || word.codePoints()
                                .skip(i == 0 && opensSentence ? 1 : 0)
                                .anyMatch(Character::isUpperCase);
            });
        }
    }

    private KeyPhrases() {}

    /** Whether even a few words are a question or an order, and not a name or keywords. */
    static boolean isRequest(String text) {
        String[] words = text.toLowerCase(Locale.ROOT).split(" ");
        return (words.length > 2
                        && (text.endsWith("?") || WORDS.asking().contains(words[0]))
                        && Arrays.stream(words).anyMatch(WORDS::bringsIn))
                || UNSPACED.matcher(text).results().count() > MAX_UNSPACED;
    }

    /** The subject with each of its chief aspects, then alone. None when the text has only function words. */
    static List<String> queries(String text) {
        List<Phrase> phrases = phrasesOf(SELF_DESCRIPTION.matcher(text).replaceAll(""));
        Map<String, Long> uses = phrases.stream()
                .flatMap(phrase -> phrase.words().stream())
                .collect(Collectors.groupingBy(KeyPhrases::folded, Collectors.counting()));
        List<Phrase> ranked = phrases.stream()
                .sorted(Comparator.comparingDouble((Phrase phrase) -> -weight(phrase, uses)))
                .toList();
        if (ranked.isEmpty()) {
            return List.of();
        }
        List<String> first = ranked.get(0).words();
        String subject = ranked.get(0).cut(SUBJECT_WORDS);
        Stream<String> rest = first.stream().skip(SUBJECT_WORDS);
        Stream<String> others = ranked.stream()
                .skip(1)
                .filter(phrase ->
                        phrase.words().stream().noneMatch(word -> first.stream().anyMatch(word::equalsIgnoreCase)))
                .map(phrase -> phrase.cut(ASPECT_WORDS));
        Stream<String> narrowed =
                Stream.concat(rest, others).distinct().limit(MAX_ASPECTS).map(aspect -> subject + " " + aspect);
        return Stream.concat(narrowed, Stream.of(subject)).toList();
    }

    /** Early, repeated, longer, a name, or brought in by a word such as "about". */
    private static double weight(Phrase phrase, Map<String, Long> uses) {
        long repeats = phrase.words().stream()
                        .mapToLong(word -> uses.getOrDefault(folded(word), 1L))
                        .min()
                        .orElse(1)
                - 1;
        return 2.0 / (1 + phrase.position())
                + Math.min(repeats, 2)
                + Math.min(phrase.words().size(), 2)
                + (phrase.isName() ? 1.5 : 0)
                + (phrase.isIntroduced() ? 1.75 : 0);
    }

    private static List<Phrase> phrasesOf(String text) {
        List<String> tokens = TOKEN.matcher(WORDS.withUnspacedBreaks(text) + " .")
                .results()
                .map(MatchResult::group)
                .toList();
        int subject = subjectStart(tokens);
        List<Phrase> phrases = new ArrayList<>();
        int start = 0;
        boolean unwanted = false;
        for (int i = 0; i < tokens.size(); i++) {
            if (isContent(tokens.get(i), start == subject)) {
                continue;
            }
            List<String> words = tokens.subList(start, i).stream()
                    .map(word -> word.replaceFirst("['’]s$", ""))
                    .toList();
            if (!unwanted && !words.stream().allMatch(word -> word.matches("\\d+"))) {
                phrases.add(new Phrase(
                        words, phrases.size(), start == subject, start == 0 || endsSentence(tokens.get(start - 1))));
            }
            unwanted = !endsSentence(tokens.get(i))
                    && (unwanted || WORDS.excluding().contains(folded(tokens.get(i))));
            start = i + 1;
        }
        return phrases;
    }

    /**
     * Where the phrase after "about" begins or, failing that, the one after "of" or "on"; -1 when there is none. In "about
     * customer opinions on tea" that phrase is still part of the asking, and the next is taken.
     */
    private static int subjectStart(List<String> tokens) {
        boolean hasPlainSign = tokens.stream().map(KeyPhrases::folded).anyMatch(WORDS.introducing()::contains);
        Set<String> signs = hasPlainSign ? WORDS.introducing() : WORDS.relating();
        int start = 0;
        while (start < tokens.size() && !signs.contains(folded(tokens.get(start)))) {
            start++;
        }
        while (start < tokens.size() && !endsSentence(tokens.get(start))) {
            int end = start;
            while (isContent(tokens.get(end), true)) {
                end++;
            }
            if (end > start
                    && !(WORDS.bringsIn(folded(tokens.get(end)))
                            && WORDS.asking().containsAll(tokens.subList(start, end)))) {
                return start;
            }
            start = end + 1;
        }
        return -1;
    }

    /** A subject may have any word in it but a function word; and that too if it has a capital, as in Best Buy. */
    private static boolean isContent(String token, boolean inSubject) {
        if (token.codePoints().noneMatch(Character::isLetterOrDigit) || token.startsWith("http")) {
            return false;
        }
        boolean isName = token.matches("[A-Z]{2,5}") || (inSubject && token.matches("\\p{Lu}\\p{L}+"));
        return isName
                || !(WORDS.isFunctionWord(folded(token))
                        || (!inSubject && WORDS.asking().contains(folded(token))));
    }

    private static boolean endsSentence(String token) {
        return ".?!:;。？！".contains(token);
    }

    private static String folded(String word) {
        return word.toLowerCase(Locale.ROOT).replace('’', '\'');
    }
}
