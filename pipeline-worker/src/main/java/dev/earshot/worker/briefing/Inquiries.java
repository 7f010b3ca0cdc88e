package dev.earshot.worker.briefing;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.internal.Inquiry;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.kit.text.Words;
import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.ResearchWords;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Sentences;
import dev.earshot.worker.analysis.text.Token;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a prompt by its words: what is left without those that only ask is its subject. */
final class Inquiries {
    private static final PhraseBook WORDS = new PhraseBook(PhraseBook.bundled("prompts"));
    private static final Pattern QUOTED = Pattern.compile("[\"“]([^\"”]{1,100})[\"”]");
    private static final Pattern OPINING =
            Pattern.compile("say|think|feel|love|hate|dislike|complain|want|praise|ask|saying|complaining");
    private static final int MAX_WORDS = 8;

    private Inquiries() {}

    static Inquiry read(String prompt) {
        List<Sentence> sentences = Sentences.of(QUOTED.matcher(prompt).replaceAll(" "));
        Set<String> lists = sentences.stream()
                .flatMap(sentence -> WORDS.find(sentence).stream())
                .map(PhraseBook.Match::list)
                .collect(Collectors.toSet());
        Stream<String> phrases = QUOTED.matcher(prompt)
                .results()
                .map(quoted -> quoted.group(1).strip())
                .filter(phrase -> !Words.of(phrase).isEmpty());
        int stance = ResearchWords.stanceOf(sentences);
        return new Inquiry(
                Stream.concat(phrases, subjectOf(sentences).stream().map(Token::text))
                        .distinct()
                        .limit(MAX_WORDS)
                        .toList(),
                stance == 0 ? Sentiment.NEUTRAL : stance < 0 ? Sentiment.NEGATIVE : Sentiment.POSITIVE,
                lists.stream()
                        .flatMap(list -> WireEnum.find(Inquiry.Aspect.class, list).stream())
                        .collect(Collectors.toSet()),
                lists.contains("follow-up"));
    }

    /** What follows "about" is the subject, even if it is as vague as "the wait". Otherwise a question counts before what surrounds it. */
    private static List<Token> subjectOf(List<Sentence> sentences) {
        Stream<List<Token>> named =
                sentences.stream().map(Inquiries::afterAbout).flatMap(words -> Stream.of(definite(words), words));
        Stream<List<Token>> others = sentences.stream()
                .sorted(Comparator.comparing(sentence -> !sentence.endsWith("?")))
                .map(sentence -> definite(candidates(sentence).toList()));
        return Stream.concat(named, others)
                .filter(words -> !words.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Token> afterAbout(Sentence sentence) {
        List<PhraseBook.Match> matches = WORDS.find(sentence);
        int from = matches.stream()
                .filter(match -> match.list().equals("before a subject"))
                .mapToInt(PhraseBook.Match::to)
                .max()
                .orElse(sentence.size());
        int to = matches.stream()
                .filter(match -> match.list().equals("after a subject") && match.from() > from)
                .mapToInt(PhraseBook.Match::from)
                .min()
                .orElse(sentence.size());
        return candidates(sentence)
                .filter(sentence.tokens().subList(from, to)::contains)
                .toList();
    }

    private static Stream<Token> candidates(Sentence sentence) {
        List<Token> notAsking = ResearchWords.notAmong(sentence);
        List<Token> left =
                WORDS.unmatched(sentence).stream().filter(notAsking::contains).toList();
        return IntStream.range(0, sentence.size())
                .filter(at -> left.contains(sentence.token(at)) && !isWhoSpeaks(sentence, at))
                .filter(at -> English.carriesMeaning(sentence.token(at))
                        ? !English.isQualifier(sentence.token(at))
                        : isModelNumber(sentence, at, left))
                .mapToObj(sentence::token);
    }

    /** As in "what do passengers think". */
    private static boolean isWhoSpeaks(Sentence sentence, int at) {
        return sentence.key(at).endsWith("s")
                && OPINING.matcher(sentence.key(at + 1)).matches();
    }

    /** As in "iPhone 15" and "the 737", but not "the top 5". */
    private static boolean isModelNumber(Sentence sentence, int at, List<Token> left) {
        return sentence.token(at).kind() == Token.Kind.NUMBER
                && at > 0
                && (sentence.key(at).length() > 2
                        || (sentence.token(at - 1).hasCapital() && left.contains(sentence.token(at - 1))));
    }

    private static List<Token> definite(List<Token> words) {
        return words.stream().filter(word -> !English.isVague(word)).toList();
    }
}
