package dev.earshot.research.briefing;

import dev.earshot.research.desk.Dataset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The dataset that a prompt names.
 *
 * @param rest the prompt without the name
 * @param isExplicit whether the name stands as one, as in "in Airlines", and cannot be just a word of the question
 */
record Naming(Dataset dataset, String rest, boolean isExplicit) {
    /** An explicit name wins, then the longest, then the first of the datasets that has posts. */
    static Optional<Naming> in(String prompt, List<Dataset> datasets) {
        return datasets.stream()
                .flatMap(dataset -> of(prompt, dataset).stream())
                .max(Comparator.comparing(Naming::isExplicit)
                        .thenComparingInt(naming -> naming.dataset().title().length())
                        .thenComparing(naming -> naming.dataset().mentionsCount() > 0));
    }

    private static Optional<Naming> of(String prompt, Dataset dataset) {
        String name = Arrays.stream(dataset.title().strip().split("(?U)[\\s_-]+"))
                .filter(word -> !word.isEmpty())
                .map(Pattern::quote)
                .collect(Collectors.joining("[\\s_-]+"));
        if (name.isEmpty()) {
            return Optional.empty();
        }
        String quoted = "[\"“']?(?<![\\p{L}\\d])" + name + "(?![\\p{L}\\d])[\"”']?";
        return Stream.of(
                        "(?:\\b(?:in|from|using|dataset(?: named| called)?)\\s+(?:the |my |our )?)" + quoted + "|"
                                + quoted + "(?=\\s+data)",
                        quoted)
                .flatMap(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(prompt)
                        .results()
                        .limit(1)
                        .map(found -> new Naming(
                                dataset,
                                prompt.substring(0, found.start()) + " " + prompt.substring(found.end()),
                                !form.equals(quoted))))
                .findFirst();
    }
}
