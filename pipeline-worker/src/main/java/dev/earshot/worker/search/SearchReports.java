package dev.earshot.worker.search;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.worker.source.Query;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says how each source of a search did. A source that refused is never reported as one that had nothing. */
final class SearchReports {
    private static final int MAX_DETAILS = 8;

    private SearchReports() {}

    static Report of(SearchPlan plan, List<Lane> lanes) {
        List<Report.SourceReport> sources = lanes.stream()
                .map(lane -> lane.query().source())
                .distinct()
                .map(source ->
                        of(source, lanes, lanes.stream().mapToInt(Lane::count).sum() >= plan.count()))
                .toList();
        List<String> warnings = new ArrayList<>();
        lanes.stream().flatMap(SearchReports::caveats).distinct().forEach(warnings::add);
        countryIgnored(plan, lanes).ifPresent(warnings::add);

        long skipped =
                lanes.stream().mapToLong(lane -> lane.state().log().skipped()).sum();
        return new Report(sources, skipped, List.of(), warnings);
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

    private static Stream<String> caveats(Lane lane) {
        List<String> queries = lane.queries();
        boolean isRewritten = !queries.isEmpty()
                && !queries.equals(List.of(lane.query().searchWords().strip()));
        return Stream.concat(
                isRewritten
                        ? Stream.of("The prompt was searched as: " + String.join("; ", queries) + ".")
                        : Stream.empty(),
                lane.provider().flatMap(provider -> provider.caveat(lane.query())).stream());
    }

    /** The default country is in every request, whether or not anyone meant it. */
    private static Optional<String> countryIgnored(SearchPlan plan, List<Lane> lanes) {
        String sources = lanes.stream()
                .filter(lane -> lane.provider()
                        .filter(provider -> !provider.searchesByCountry(lane.query()))
                        .isPresent())
                .map(lane -> lane.query().source().wireName())
                .distinct()
                .collect(Collectors.joining(", "));
        return sources.isEmpty() || plan.countryCode().equals(SearchPlan.DEFAULT_COUNTRY)
                ? Optional.empty()
                : Optional.of("country_code only labels the posts from " + sources
                        + ", which cannot be searched by country.");
    }

    private static Report.SourceReport of(Source source, List<Lane> lanes, boolean isFull) {
        String provider = null;
        int count = 0;
        int skipped = 0;
        int unread = 0;
        Outcome worst = null;
        Set<String> details = new LinkedHashSet<>();
        for (int i = 0; i < lanes.size(); i++) {
            Query query = lanes.get(i).query();
            SearchCheckpoint.LaneState state = lanes.get(i).state();
            if (query.source() == source) {
                provider = state.provider();
                count += state.count();
                skipped += state.log().skipped();
                unread += lanes.get(i).isOpen() && state.count() == 0 ? 1 : 0;
                worst = LaneLog.worse(worst, state.log().trouble());
                String place = query.target() == null || provider == null ? "" : "source_urls." + i + ": ";
                state.log().details().forEach(detail -> details.add(place + detail));
            }
        }
        if (skipped > 0) {
            details.add("Skipped %d %s no post in it."
                    .formatted(skipped, skipped == 1 ? "record with" : "records, each with"));
        }
        if (unread > 0 && isFull) {
            details.add(
                    "The run reached its count before the turn of %d of this source's addresses.".formatted(unread));
        }
        return new Report.SourceReport(source, provider, outcome(worst, count, unread > 0), count, summary(details));
    }

    private static Outcome outcome(@Nullable Outcome trouble, int count, boolean mayHaveMore) {
        if (trouble == null) {
            return count > 0 || mayHaveMore ? Outcome.OK : Outcome.EMPTY;
        }
        return trouble == Outcome.FAILED && count > 0 ? Outcome.PARTIAL : trouble;
    }

    private static @Nullable String summary(Set<String> details) {
        String more = details.size() > MAX_DETAILS ? " And " + (details.size() - MAX_DETAILS) + " more." : "";
        return details.isEmpty() ? null : details.stream().limit(MAX_DETAILS).collect(Collectors.joining(" ")) + more;
    }
}
