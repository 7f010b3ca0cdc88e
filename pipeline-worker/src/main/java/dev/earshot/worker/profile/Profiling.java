package dev.earshot.worker.profile;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.AudiencePlan;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.Report.SourceReport;
import dev.earshot.contracts.run.Results;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.Providers;
import dev.earshot.worker.source.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One execution of an audience run, after the walk. When a platform will not show a person, their profile is made from
 * what was collected, and the report says why.
 */
final class Profiling {
    private static final int BATCH = 3 * Fetched.CONCURRENCY;

    private final RunChannel run;
    private final AudiencePlan plan;
    private final Map<Source, Providers.Choice> platforms;
    private final Profiler profiler;
    private final Troubles troubles;
    private final Set<String> done;
    private final Map<Source, Tally> tallies = new EnumMap<>(Source.class);
    private int waits;

    /** @param waits rate limits waited out since the last batch */
    record Checkpoint(List<String> done, Map<Source, Tally> tallies, int waits) {}

    Profiling(
            RunChannel run,
            AudiencePlan plan,
            Map<Source, Providers.Choice> platforms,
            Profiler profiler,
            Troubles troubles) {
        Checkpoint from = run.checkpoint(Checkpoint.class).orElse(new Checkpoint(List.of(), Map.of(), 0));
        this.run = run;
        this.plan = plan;
        this.platforms = platforms;
        this.profiler = profiler;
        this.troubles = troubles;
        this.done = new LinkedHashSet<>(from.done());
        this.tallies.putAll(from.tallies());
        this.waits = from.waits();
    }

    void profile(List<Member> members) {
        List<Member> left = members.stream()
                .filter(member -> !done.contains(member.key()))
                .limit(plan.totalProfileCount() - done.size())
                .toList();
        int total = done.size() + left.size();
        send(total, List.of());
        for (int from = 0; from < left.size(); from += BATCH) {
            List<Member> batch = left.subList(from, Math.min(from + BATCH, left.size()));
            List<Fetched<Optional<Person>>> people = Fetched.grouped(batch, Member::source, this::fetch);
            sendUnlessLimited(batch, people, total);
        }
    }

    /** Those whom a rate limit kept back are asked for again after it, unless it has been waited out too often. */
    private void sendUnlessLimited(List<Member> batch, List<Fetched<Optional<Person>>> people, int total) {
        List<Profiler.Subject> subjects = new ArrayList<>();
        Duration wait = Duration.ZERO;
        for (int i = 0; i < batch.size(); i++) {
            Optional<Duration> asked = people.get(i).retryAfter().filter(delay -> waits < Fetched.MAX_WAITS);
            if (asked.isPresent()) {
                wait = Collections.max(List.of(wait, asked.get()));
            } else {
                subjects.add(take(batch.get(i), people.get(i)));
            }
        }
        List<Profile> profiles = profiler.profile(subjects);
        waits = profiles.isEmpty() ? waits + 1 : 0;
        send(total, profiles);
        if (profiles.size() < batch.size()) {
            throw new Postponed(wait, "a platform's rate limit is reached");
        }
    }

    private List<Fetched<Optional<Person>>> fetch(Source source, List<Member> members) {
        return platforms.get(source) instanceof Providers.Choice.Ready ready
                        && !tallyOf(source).isGivenUp()
                ? ready.provider()
                        .people(
                                Errand.of(run),
                                source,
                                members.stream().map(Member::username).toList())
                : Collections.nCopies(members.size(), new Fetched.Got<>(Optional.empty()));
    }

    private Profiler.Subject take(Member member, Fetched<Optional<Person>> answer) {
        Refusal refusal = answer instanceof Fetched.Refused<Optional<Person>> refused ? refused.refusal() : null;
        Optional<Person> person = answer.value().flatMap(found -> found);
        done.add(member.key());
        Tally tally = tallyOf(member.source());
        tallies.put(
                member.source(), refusal == null ? tally.afterAnswer(person.isPresent()) : tally.afterRefusal(refusal));
        return new Profiler.Subject(member, person);
    }

    private void send(int total, List<Profile> profiles) {
        var report =
                new Report(tallies.keySet().stream().map(this::reportOn).toList(), 0, List.of(), troubles.warnings());
        String checkpoint = Json.write(new Checkpoint(List.copyOf(done), tallies, waits));
        run.send(
                run.state().withProgress(done.size(), total).withReport(report).withCheckpoint(checkpoint),
                Results.ofProfiles(profiles));
    }

    private SourceReport reportOn(Source source) {
        Tally tally = tallyOf(source);
        if (platforms.get(source) instanceof Providers.Choice.Ready ready) {
            return new SourceReport(source, ready.provider().name(), tally.outcome(), tally.count(), tally.detail());
        }
        String chosen = plan.providers().get(source);
        if (chosen != null
                && !chosen.equals(Source.ARCHIVE)
                && platforms.get(source) instanceof Providers.Choice.Unavailable missing) {
            return new SourceReport(
                    source,
                    null,
                    Outcome.UNAVAILABLE,
                    tally.count(),
                    "Profiles hold only what was collected. " + missing.detail());
        }
        return new SourceReport(source, Source.ARCHIVE, Outcome.OK, tally.count(), null);
    }

    private Tally tallyOf(Source source) {
        return tallies.getOrDefault(source, Tally.NONE);
    }
}
