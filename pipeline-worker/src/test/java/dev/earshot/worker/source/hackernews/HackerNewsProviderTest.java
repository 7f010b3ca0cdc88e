package dev.earshot.worker.source.hackernews;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Comment;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.Refusal;
import org.junit.jupiter.api.Test;

class HackerNewsProviderTest {
    private final FakePlatform algolia = new FakePlatform();
    private final HackerNewsProvider provider =
            new HackerNewsProvider(algolia.apis(), FakePlatform.CLOCK, algolia.url());

    @Test
    void aRecordedUserIsAProfile() throws Refusal {
        algolia.replay("/api/v1/users/pg", "hackernews/user.json");
        algolia.replay("/api/v1/search_by_date", "hackernews/search_by_date_p1.json");

        Person person = provider.person("pg").orElseThrow();

        assertThat(person.facts().bio()).isEqualTo("Bug fixer.");
        assertThat(person.metadata())
                .containsEntry(
                        "karma",
                        Recordings.json("hackernews/user.json").path("karma").asLong());
        assertThat(person.comments()).extracting(Comment::id).startsWith("18463371");
    }
}
