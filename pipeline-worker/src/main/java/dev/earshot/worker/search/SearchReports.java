package dev.earshot.worker.search;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.Report.SourceReport;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.worker.search.SearchCheckpoint.Trouble;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says how each source of a search did. A source that refused is never reported as one that had nothing. */
final class SearchReports {
    private static final int MAX_DETAILS = 5;

    private SearchReports() {}

    static Report of(SearchPlan plan, List<Lane> lanes, List<String> analysisWarnings) {
        List<SourceReport> sources = lanes.stream()
                .map(Lane::source)
                .distinct()
                .map(source -> of(source, plan, lanes))
                .toList();
        List<String> warnings = new ArrayList<>(analysisWarnings);
        lanes.stream().flatMap(lane -> lane.caveat().stream()).distinct().forEach(warnings::add);
        if (!plan.countryCode().equals(SearchPlan.DEFAULT_COUNTRY)) {
            warnings.add("country_code only labels this run's posts: no provider in this version searches by country.");
        }
        if (plan.enableVisualRecognition()) {
            warnings.add("enable_visual_recognition had no effect: this version does not read images.");
        }
        if (plan.enableTranscribing()) {
            warnings.add("enable_transcribing had no effect: this version does not transcribe.");
        }
        return new Report(sources, 0, List.of(), warnings);
    }

    /** A run fails when it stored nothing and some source ended in anything but ok or empty. */
    static Optional<String> failure(Report report) {
        if (report.sources().stream().anyMatch(source -> source.count() > 0)) {
            return Optional.empty();
        }
        return report.sources().stream()
                .filter(source -> source.outcome() != Outcome.OK && source.outcome() != Outcome.EMPTY)
                .map(source -> "%s (%s): %s"
                        .formatted(source.source().wireName(), source.outcome().wireName(), source.detail()))
                .reduce((first, second) -> first + " " + second);
    }

    private static SourceReport of(Source source, SearchPlan plan, List<Lane> lanes) {
        String provider = null;
        int count = 0;
        Outcome worst = null;
        Set<String> details = new LinkedHashSet<>();
        for (int i = 0; i < lanes.size(); i++) {
            Lane lane = lanes.get(i);
            if (lane.source() != source) {
                continue;
            }
            provider = lane.providerName();
            count += lane.state().count();
            Trouble trouble = lane.state().trouble();
            if (trouble != null) {
                worst = worst == null || worst == Outcome.PARTIAL ? trouble.outcome() : worst;
                boolean isOfOneAddress =
                        plan.searchQuery() instanceof SearchQuery.Urls && trouble.outcome() != Outcome.UNAVAILABLE;
                details.add((isOfOneAddress ? "source_urls." + i + ": " : "") + trouble.detail());
            }
        }
        return new SourceReport(source, provider, outcome(worst, count), count, summary(details));
    }

    private static Outcome outcome(@Nullable Outcome trouble, int count) {
        if (trouble == null) {
            return count > 0 ? Outcome.OK : Outcome.EMPTY;
        }
        return trouble == Outcome.FAILED && count > 0 ? Outcome.PARTIAL : trouble;
    }

    private static @Nullable String summary(Set<String> details) {
        String more = details.size() > MAX_DETAILS ? " And " + (details.size() - MAX_DETAILS) + " more." : "";
        return details.isEmpty() ? null : details.stream().limit(MAX_DETAILS).collect(Collectors.joining(" ")) + more;
    }
}
