package dev.earshot.worker.profile;

import dev.earshot.contracts.profile.Profile;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.names.Name;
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

    private static final Pattern WORKS_AS = Pattern.compile(
            "(?:^|.* )(?:i (?:'m|am|work as|'m working as)|im) (?:also |currently |now )?an? (?:(?!former|retired|ex|wannabe|aspiring|not|bad|future)[\\w-]+ )?");
    private static final Pattern SPEAKS_AS = Pattern.compile("(?:speaking )?as an? ");
    private static final Pattern IN_BIOGRAPHY = Pattern.compile(
            "(?:^|.*(?:[^\\w\\s'-]|and) )(?:an? )?(?:(?:senior|lead|freelance|staff|professional|full-time) )?");
    private static final Pattern LIVES_IN = Pattern.compile(
            "(?:^|.* )(?:i|we) (?:live|(?:'m|am|'re|are) (?:based|living|located)) (?:in|out of) (?:the )?");
    private static final Pattern HOME_IN_BIOGRAPHY = Pattern.compile("(?:^|.* )(?:📍|(?:based|living) in) (?:the )?");
    private static final Pattern SUPPOSING =
            Pattern.compile(".*(?:\\b(?:if|said|says|say|thinks?|thought|like|pretend|imagine|wish|mean)\\b|[\"“]).*");

    private record Home(@Nullable String city, String country) {}

    /** @param biography also counts what is merely named there, as in "Nurse | Runner" */
    static Statements of(Optional<Reading> biography, List<Reading> writings) {
        Optional<PhraseBook.Entry> work = biography.stream()
                .flatMap(text -> occupationsIn(text, IN_BIOGRAPHY))
                .findFirst()
                .or(() -> Stream.concat(biography.stream(), writings.stream())
                        .flatMap(text -> occupationsIn(text, WORKS_AS))
                        .findFirst());
        Optional<Home> home = biography.stream()
                .flatMap(text -> homesIn(text, HOME_IN_BIOGRAPHY))
                .findFirst()
                .or(() -> Stream.concat(biography.stream(), writings.stream())
                        .flatMap(text -> homesIn(text, LIVES_IN))
                        .findFirst());

        return new Statements(
                work.map(entry -> entry.tokens().stream().map(Token::text).collect(Collectors.joining(" ")))
                        .orElse(null),
                work.map(PhraseBook.Entry::list)
                        .filter(list -> !list.equals(NO_INDUSTRY))
                        .orElse(null),
                home.map(Home::city).orElse(null),
                home.map(Home::country).orElse(null));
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

    private static Stream<Home> homesIn(Reading text, Pattern introduction) {
        return text.names().stream()
                .filter(name -> isStated(name.sentence(), name.from(), introduction))
                .flatMap(name -> homeAt(name, text.names()).stream());
    }

    /** "Paris, Texas" is not in France: the wider place that follows decides. */
    private static Optional<Home> homeAt(Name place, List<Name> names) {
        Name.Region region = place.region();
        if (region == null) {
            return Optional.empty();
        }
        String country = names.stream()
                .filter(next -> next.sentence().equals(place.sentence())
                        && next.from() == place.to() + 1
                        && place.sentence().key(place.to()).equals(","))
                .flatMap(next -> Stream.ofNullable(next.region()))
                .filter(wider -> !wider.isCity())
                .findFirst()
                .orElse(region)
                .country();
        return Optional.of(new Home(region.isCity() ? place.text() : null, country));
    }

    private static boolean isStated(Sentence sentence, int at, Pattern introduction) {
        String before = before(sentence, at);
        return introduction.matcher(before).matches()
                && !SUPPOSING.matcher(before).matches()
                && !sentence.endsWith("?");
    }

    private static String before(Sentence sentence, int at) {
        return sentence.tokens().subList(0, at).stream()
                .map(token -> token.key() + " ")
                .collect(Collectors.joining());
    }
}
