package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A platform's forms of address. The first form that fits decides.
 *
 * @param domains none for a platform that lives on any host
 */
record Site(List<String> domains, List<Form> forms) {
    /** Letters of any script, as in a hashtag. */
    static final String TAG = "([\\p{L}\\p{M}\\p{N}_]{1,100})";

    @FunctionalInterface
    interface Form {
        Optional<Target> read(Address address);

        /** Keeps the form to some of the platform's hosts. */
        default Form on(String... sites) {
            List<String> wanted = List.of(sites);
            return address -> wanted.contains(address.site()) ? read(address) : Optional.empty();
        }
    }

    /** A path, in any case, whose first group names the target. */
    static Form path(String regex, Function<String, Target> target) {
        return address(regex, (found, address) -> target.apply(found.group(1)));
    }

    /** A path whose target takes more than one group, or other parts of the address. */
    static Form address(String regex, BiFunction<MatchResult, Address, Target> target) {
        Pattern form = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return address -> Optional.of(form.matcher(address.path()))
                .filter(Matcher::matches)
                .map(found -> target.apply(found, address));
    }

    /** A path with a parameter that names the target. */
    static Form parameter(String path, String name, String value, Function<String, Target> target) {
        Pattern pathForm = Pattern.compile(path, Pattern.CASE_INSENSITIVE);
        Pattern valueForm = Pattern.compile(value);
        return address -> address.parameter(name)
                .filter(valueForm.asMatchPredicate())
                .filter(given -> pathForm.matcher(address.path()).matches())
                .map(target);
    }

    /** A path that only the platform can explain. */
    static Form link(Source source, String regex) {
        return address(regex, (found, address) -> new Target.Link(source, address.withoutQuery()));
    }

    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    Optional<Target> read(Address address) {
        return forms.stream().flatMap(form -> form.read(address).stream()).findFirst();
    }
}
