package dev.earshot.datasets;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.kit.api.Input;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the values that runs, imports and filters have in common. */
public final class PostFields {
    private static final Set<String> COUNTRIES = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);

    private PostFields() {}

    /** An object with {@code from}, {@code to} or both. */
    public static DateRange dateRange(Input range) {
        LocalDate from = range.get("from").optional(Input::date).orElse(null);
        LocalDate to = range.get("to").optional(Input::date).orElse(null);
        if (from == null && to == null) {
            throw range.invalid("must have from, to or both");
        }
        if (from != null && to != null && to.isBefore(from)) {
            throw range.invalid("must not end before it starts");
        }
        return new DateRange(from, to);
    }

    public static ZoneId timeZone(Input name) {
        try {
            return ZoneId.of(name.text());
        } catch (DateTimeException e) {
            throw name.invalid("must be a time zone, such as Europe/Paris");
        }
    }

    public static String countryCode(Input code) {
        String upper = code.text().toUpperCase(Locale.ROOT);
        if (!COUNTRIES.contains(upper)) {
            throw code.invalid("must be an ISO 3166-1 alpha-2 country code, such as US");
        }
        return upper;
    }

    public static List<AnalysisAction> actions(List<Input> names) {
        return names.stream()
                .map(name -> name.choice(AnalysisAction.class))
                .distinct()
                .toList();
    }
}
