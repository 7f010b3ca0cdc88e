package dev.earshot.gateway.replay;

import dev.earshot.contracts.event.Topics;
import dev.earshot.contracts.run.RunOwner;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A topic that can be replayed.
 *
 * @param owners those that it concerns
 */
record ReplayTopic(String name, Kind kind, List<RunOwner> owners, boolean deadLetters) {
    enum Kind {
        REQUESTS,
        UPDATES,
        CHANGES,
        ERASURES
    }

    private static final List<ReplayTopic> ALL = Stream.concat(
                    Arrays.stream(RunOwner.values()).flatMap(ReplayTopic::topicsOf),
                    Stream.of(new ReplayTopic(Topics.ERASURES, Kind.ERASURES, List.of(RunOwner.values()), false)))
            .flatMap(topic ->
                    Stream.of(topic, new ReplayTopic(Topics.deadLettersOf(topic.name), topic.kind, topic.owners, true)))
            .toList();

    static List<String> names() {
        return ALL.stream().map(ReplayTopic::name).toList();
    }

    static ReplayTopic named(String name) {
        return ALL.get(names().indexOf(name));
    }

    private static Stream<ReplayTopic> topicsOf(RunOwner owner) {
        return Stream.of(
                new ReplayTopic(owner.requestedTopic(), Kind.REQUESTS, List.of(owner), false),
                new ReplayTopic(owner.updatesTopic(), Kind.UPDATES, List.of(owner), false),
                new ReplayTopic(owner.changesTopic(), Kind.CHANGES, List.of(owner), false));
    }
}
