package dev.earshot.worker.profile;

import dev.earshot.contracts.profile.Profile;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a person says outright of their work and their home. Nothing here is inferred from anything else. */
record Statements(
        @Nullable String occupation,
        @Nullable String industry,
        @Nullable String city,
        @Nullable String country) {

    private static final PhraseBook OCCUPATIONS = new PhraseBook(PhraseBook.bundled("occupations"));
    private static final String NO_INDUSTRY = "any";

    /** Any other word may make it a hobby or a joke: "a terrible baker", "a gold farmer". */
    private static final String RANK =
            "(?:(?:senior|junior|lead|staff|principal|head|chief|freelance|professional|full-time|part-time|licensed|certified|qualified|night|er|icu|travel) )?";

    private static final Pattern WORKS_AS =
            Pattern.compile("(?:^|.* )(?:i (?:'m|am|work as|'m working as)|im) (?:also |currently |now )?an? " + RANK);
    private static final Pattern SPEAKS_AS = Pattern.compile("(?:speaking )?as an? " + RANK);
    private static final Pattern IN_BIOGRAPHY = Pattern.compile("(?:^|.*(?:[^\\w\\s'-]|and) )(?:an? )?" + RANK);
    private static final Pattern SUPPOSING =
            Pattern.compile("\\b(?:if|said|says|say|thinks?|thought|like|pretend|imagine|wish|mean)\\b|[\"“]");

    /** Such a word reaches to the end of its part of a biography, as in "Former teacher and writer | Runner". */
    private static final Pattern NOT_NOW = Pattern.compile(
            "\\b(?:not|ex|former|formerly|previously|retired|aspiring|wannabe|future|dreaming|once)\\b[^|•·/;]*$");

    /** In a biography it is enough to name them, as in "Nurse | Runner". */
    static Statements of(Optional<Reading> biography, List<Reading> writings) {
        Optional<PhraseBook.Entry> work = Stream.concat(
                        biography.stream().flatMap(text -> occupationsIn(text, IN_BIOGRAPHY)),
                        Stream.concat(biography.stream(), writings.stream())
                                .flatMap(text -> occupationsIn(text, WORKS_AS)))
                .findFirst();
        Optional<Homes.Home> home = Homes.of(biography, writings);
        return new Statements(
                work.map(entry -> entry.tokens().stream().map(Token::text).collect(Collectors.joining(" ")))
                        .orElse(null),
                work.map(PhraseBook.Entry::list)
                        .filter(list -> !list.equals(NO_INDUSTRY))
                        .orElse(null),
                home.map(Homes.Home::city).orElse(null),
                home.map(Homes.Home::country).orElse(null));
    }

    /** Whether the words up to this token introduce it as a fact about the writer, now. */
    static boolean isStated(Sentence sentence, int at, Pattern introduction) {
        String before = before(sentence, at);
        return introduction.matcher(before).matches()
                && !SUPPOSING.matcher(before).find()
                && !NOT_NOW.matcher(before).find()
                && !sentence.endsWith("?");
    }

    /** What the platform has wins. */
    Profile.Facts addedTo(Profile.Facts facts) {
        return facts.locationCountry() != null || facts.locationCity() != null ? facts : facts.livingIn(country, city);
    }

    private static Stream<PhraseBook.Entry> occupationsIn(Reading text, Pattern introduction) {
        return text.sentences().stream()
                .flatMap(sentence -> OCCUPATIONS.find(sentence).stream()
                        .filter(match -> isOwnOccupation(sentence, match, introduction)))
                .map(PhraseBook.Match::entry);
    }

    /** Not "a pilot's wife", nor "a developer advocate". */
    private static boolean isOwnOccupation(Sentence sentence, PhraseBook.Match match, Pattern introduction) {
        boolean ends = match.to() == sentence.size()
                || !(English.carriesMeaning(sentence.token(match.to()))
                        || sentence.key(match.to()).equals("'s"))
                || sentence.key(match.to()).matches("based|working|living");
        boolean speaksAs = SPEAKS_AS.matcher(before(sentence, match.from())).matches()
                && List.of(sentence.key(match.to()), sentence.key(match.to() + 1))
                        .contains("i");
        return ends && (speaksAs || isStated(sentence, match.from(), introduction));
    }

    private static String before(Sentence sentence, int at) {
        return sentence.tokens().subList(0, at).stream()
                .map(token -> token.key() + " ")
                .collect(Collectors.joining());
    }
}
