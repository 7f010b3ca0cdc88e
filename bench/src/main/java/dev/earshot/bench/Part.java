package dev.earshot.bench;

import dev.earshot.bench.part.Analysis;
import dev.earshot.bench.part.Gateway;
import dev.earshot.bench.part.Imports;
import dev.earshot.bench.part.Insight;
import dev.earshot.bench.part.Meanings;
import dev.earshot.bench.part.MixedLoad;
import dev.earshot.bench.part.Pages;
import dev.earshot.bench.part.Runs;
import java.util.Locale;
import java.util.function.Consumer;

/** In the order in which they run: those that need the small stack's tables as they were loaded come first. */
enum Part {
    IMPORT(Imports::againstCopy),
    GATEWAY(Gateway::measure),
    MILLION(Imports::atScale),
    PAGES(Pages::measure),
    INSIGHT(Insight::measure),
    LOAD(MixedLoad::measure),
    ANALYSIS(Analysis::measure),
    RUN(Runs::againstTheCriticalPath),
    MEANING(Meanings::measure),
    WORKERS(Runs::onTwoWorkers);

    @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
    private final Consumer<Stage> measurement;

    Part(Consumer<Stage> measurement) {
        this.measurement = measurement;
    }

    void measure(Stage stage) {
        measurement.accept(stage);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
