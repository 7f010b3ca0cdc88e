package dev.earshot.research.briefing;

import dev.earshot.contracts.Text;
import dev.earshot.research.chat.Focus;
import dev.earshot.research.desk.Dataset;
import dev.earshot.research.desk.Reference;
import java.util.List;
import java.util.stream.Stream;

/** Says that there is nothing to answer from, and how to change that. */
final class NoData {
    private static final int LISTED = 5;

    private static final String HOW = """
            To collect some, create a dataset and start a run in it: with `buzzabout__create_dataset` and \
            `buzzabout__create_dataset_run`, or with `./earshot listen TOPIC --source hackernews`. A file can be imported too. \
            Then ask again.""";

    private NoData() {}

    static String on(Focus focus, List<Dataset> searched) {
        String wanted = "no posts" + Wording.limits(focus.sources(), focus.dates())
                + (focus.subject().isEmpty() ? "" : " about " + Wording.subject(focus.subject()));
        return Wording.paragraphs(
                searched.isEmpty()
                        ? "There are " + wanted + ": this account has no datasets yet."
                        : "I found " + wanted + " in " + names(searched) + ".",
                HOW);
    }

    static String unknown(Reference thing, List<Dataset> datasets) {
        String missing = "This account has no %s `%s`."
                .formatted(thing.type().wireName().replace('_', ' '), Text.cut(thing.id(), 40));
        return Wording.paragraphs(
                missing + (datasets.isEmpty() ? "" : " Its datasets are " + names(datasets) + "."), HOW);
    }

    private static String names(List<Dataset> datasets) {
        Stream<String> more = datasets.size() > LISTED ? Stream.of("others") : Stream.empty();
        return Text.listed(Stream.concat(
                        datasets.stream().limit(LISTED).map(dataset -> Wording.bold(dataset.title())), more)
                .toList());
    }
}
