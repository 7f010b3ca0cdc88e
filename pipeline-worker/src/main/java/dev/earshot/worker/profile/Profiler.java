package dev.earshot.worker.profile;

import dev.earshot.contracts.profile.Portrait;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.kit.Ids;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.text.Usage;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Person;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one run's profiles, from what was collected and, where it could be fetched, from what the platform shows. */
final class Profiler {

    private static final String VERSION = "portraits-1";

    private final Languages languages;
    private final Analyzer analyzer;
    private final Optional<LlmPortraits> llm;
    private final Standings standings;
    private final Usage dataset;
    private final Clock clock;

    record Subject(Member member, Optional<Person> fetched) {}

    /** @param texts those that an LLM may read */
    private record Draft(Profile profile, Portrait portrait, List<String> texts) {}

    Profiler(Languages languages, Analyzer analyzer, Optional<LlmPortraits> llm, Walk walk, Clock clock) {
        this.languages = languages;
        this.analyzer = analyzer;
        this.llm = llm;
        this.standings = new Standings(walk.members());
        this.dataset = walk.usage();
        this.clock = clock;
    }

    /** In the order of the subjects, which is also that of their times. */
    List<Profile> profile(List<Subject> subjects) {
        List<Draft> drafts = analyzer.onAllCores(subjects, this::draft);
        List<Portrait> portraits = llm.map(model -> Fetched.concurrently(
                        drafts, draft -> model.improve(draft.portrait(), draft.texts(), this::isSensitive)))
                .orElseGet(() -> drafts.stream().map(Draft::portrait).toList());
        return IntStream.range(0, drafts.size())
                .mapToObj(i -> drafts.get(i).profile().finished(portraits.get(i), clock.instant()))
                .toList();
    }

    private Draft draft(Subject subject) {
        Member member = subject.member();
        Evidence evidence = member.evidence();
        Map<String, Object> metadata = metadataOf(subject);
        subject.fetched().ifPresent(person -> {
            person.posts().forEach(evidence::add);
            person.comments().forEach(evidence::add);
        });
        Profile.Facts facts = subject.fetched().map(Person::facts).orElse(Profile.Facts.UNKNOWN);
        Optional<Reading> biography = Optional.ofNullable(facts.bio()).map(bio -> read(Writing.of(bio, null)));
        List<Reading> writings = evidence.writings().stream().map(this::read).toList();
        Statements stated = Statements.of(
                biography.filter(Reading::mayBeEnglish),
                writings.stream().filter(Reading::mayBeEnglish).toList());

        Map<String, Reading> harmless = new LinkedHashMap<>();
        Stream.concat(biography.stream(), writings.stream())
                .filter(reading -> !Sensitive.isIn(reading))
                .forEach(reading -> harmless.putIfAbsent(reading.text(), reading));
        var tastes = new Tastes(
                harmless.values().stream()
                        .filter(Reading::mayBeEnglish)
                        .map(Piece::of)
                        .toList(),
                this::isSensitive);
        var profile = new Profile(
                Ids.next("ap"),
                member.source(),
                member.username(),
                stated.addedTo(facts),
                activityOf(subject),
                null,
                metadata,
                clock.instant());
        return new Draft(profile, portraitOf(member, profile, tastes, stated), List.copyOf(harmless.keySet()));
    }

    private Reading read(Writing writing) {
        String language = writing.language() != null ? writing.language() : languages.detect(writing.text());
        return analyzer.read(writing.text(), language, dataset);
    }

    private boolean isSensitive(String phrase) {
        return Sensitive.isIn(analyzer.read(phrase, null, dataset));
    }

    private static Map<String, Object> metadataOf(Subject subject) {
        Evidence evidence = subject.member().evidence();
        Map<String, Object> metadata = new TreeMap<>();
        metadata.put("basis", subject.fetched().isPresent() ? "platform" : "collected");
        metadata.put("posts_in_dataset", evidence.posts());
        metadata.put("comments_in_dataset", evidence.comments());
        metadata.put("likes_in_dataset", evidence.likes());
        Optional.ofNullable(subject.member().author().titleUrl()).ifPresent(url -> metadata.put("profile_url", url));
        subject.fetched().ifPresent(person -> metadata.putAll(person.metadata()));
        return metadata;
    }

    private Profile.Activity activityOf(Subject subject) {
        Evidence evidence = subject.member().evidence();
        return new Profile.Activity(
                subject.fetched().map(Person::contentCount).orElse(evidence.posts() + evidence.comments()),
                evidence.engagementRate(),
                evidence.cadence(),
                evidence.language(languages));
    }

    private Portrait portraitOf(Member member, Profile profile, Tastes tastes, Statements stated) {
        Optional<Duration> age = Optional.ofNullable(profile.platformMetadata().get("joined_at"))
                .map(joined -> Duration.between(Instant.ofEpochSecond(((Number) joined).longValue()), clock.instant()));
        Optional<Authenticity> authenticity =
                Authenticity.of(member.evidence().writings(), member.evidence().activeDays(), profile.facts(), age);
        return new Portrait(
                authenticity.map(Authenticity::score).orElse(null),
                authenticity.map(Authenticity::reason).orElse(null),
                null,
                tastes.tone(),
                tastes.niches(),
                tastes.interests(),
                tastes.brandAffinities(),
                stated.occupation(),
                stated.industry(),
                null,
                Summary.of(tastes, stated, profile.platformMetadata()),
                standings.scoreOf(member, profile.facts().followerCount()),
                "local",
                VERSION);
    }
}
