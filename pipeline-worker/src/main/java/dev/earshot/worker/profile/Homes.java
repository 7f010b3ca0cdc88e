package dev.earshot.worker.profile;

import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.text.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a person says that they live. */
final class Homes {

    private static final Pattern LIVES_IN = Pattern.compile(
            "(?:^|.* )(?:i|we) (?:live|(?:'m|am|'re|are) (?:based|living|located)) (?:in|out of) (?:the )?");
    private static final Pattern IN_BIOGRAPHY =
            Pattern.compile("(?:(?:^|.* )(?:📍|based in)|(?:^|.*\\W )living in) (?:the )?");

    private static final Map<String, String> SUBDIVISIONS = Map.of(
            "United States",
            "AL AK AZ AR CA CO CT DE FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA "
                    + "RI SC SD TN TX UT VT VA WA WV WI WY DC",
            "Canada",
            "AB BC MB NB NL NS ON PE QC SK");

    /** The country is null where what follows the place leaves it in doubt. */
    record Home(@Nullable String city, @Nullable String country) {}

    private Homes() {}

    static Optional<Home> of(Optional<Reading> biography, List<Reading> writings) {
        return Stream.concat(
                        biography.stream().flatMap(text -> statedIn(text, IN_BIOGRAPHY)),
                        Stream.concat(biography.stream(), writings.stream()).flatMap(text -> statedIn(text, LIVES_IN)))
                .findFirst();
    }

    private static Stream<Home> statedIn(Reading text, Pattern introduction) {
        return text.names().stream()
                .filter(name -> !name.sentence().key(name.to()).equals("'s")
                        && Statements.isStated(name.sentence(), name.from(), introduction))
                .flatMap(name -> Stream.ofNullable(name.region())
                        .map(region -> region.isCity()
                                ? new Home(name.text(), countryOf(name, region, text.names()))
                                : new Home(null, region.country())));
    }

    /** "Paris, Texas" is not in France, nor "London, ON" in England. */
    private static @Nullable String countryOf(Name city, Name.Region region, List<Name> names) {
        Sentence sentence = city.sentence();
        int next = sentence.key(city.to()).equals(",") ? city.to() + 1 : city.to();
        if (next >= sentence.size()
                || !sentence.token(next).hasCapital()
                || sentence.key(next).equals("i")) {
            return region.country();
        }
        Stream<String> named = names.stream()
                .filter(name -> name.sentence().equals(sentence) && name.from() == next)
                .flatMap(name -> Stream.ofNullable(name.region()))
                .map(Name.Region::country);
        Stream<String> abbreviated = SUBDIVISIONS.keySet().stream()
                .filter(country -> List.of(
                                SUBDIVISIONS.getOrDefault(country, "").split(" "))
                        .contains(sentence.token(next).text()));
        return Stream.concat(named, abbreviated).findFirst().orElse(null);
    }
}
