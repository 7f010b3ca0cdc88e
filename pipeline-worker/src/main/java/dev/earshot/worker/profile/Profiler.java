package dev.earshot.worker.profile;

import dev.earshot.contracts.profile.Profile;
import dev.earshot.kit.Ids;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.source.Person;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes a profile from what was collected and, where it could be fetched, from what the platform shows. */
@Singleton
class Profiler {
    private final Languages languages;
    private final Clock clock;

    Profiler(Languages languages, Clock clock) {
        this.languages = languages;
        this.clock = clock;
    }

    Profile profile(Member member, Optional<Person> fetched) {
        Evidence evidence = member.evidence();
        Map<String, Object> metadata = new TreeMap<>();
        metadata.put("basis", fetched.isPresent() ? "platform" : "collected");
        metadata.put("posts_in_dataset", evidence.posts());
        metadata.put("comments_in_dataset", evidence.comments());
        metadata.put("likes_in_dataset", evidence.likes());
        Optional.ofNullable(member.author().titleUrl()).ifPresent(url -> metadata.put("profile_url", url));
        fetched.ifPresent(person -> {
            metadata.putAll(person.metadata());
            person.posts().forEach(evidence::add);
            person.comments().forEach(evidence::add);
        });
        var activity = new Profile.Activity(
                fetched.map(Person::contentCount).orElse(evidence.posts() + evidence.comments()),
                evidence.engagementRate(),
                evidence.cadence(),
                evidence.language(languages));
        Profile.Facts facts = fetched.map(Person::facts).orElse(Profile.Facts.UNKNOWN);
        return new Profile(
                Ids.next("ap"), member.source(), member.username(), facts, activity, null, metadata, clock.instant());
    }
}
