package dev.earshot.worker.source.mastodon;

import static dev.earshot.worker.source.FakePlatform.recorded;
import static dev.earshot.worker.source.Requests.after;
import static dev.earshot.worker.source.Requests.countsOf;
import static dev.earshot.worker.source.Requests.first;
import static dev.earshot.worker.source.Requests.limited;
import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static dev.earshot.worker.source.Requests.thread;
import static dev.earshot.worker.source.Requests.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Oddities;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MastodonProviderTest {
    private static final String TAG = "/api/v1/timelines/tag/coldbrew";
    private static final String SEARCH = "/api/v2/search";
    private static final String LOOKUP = "/api/v1/accounts/lookup";
    private static final Query COLD_BREW = prompt(Source.MASTODON, "cold brew");
    private static final String STATUS =
            "{id: '5', uri: 'https://home.example/s/5', content: '<p>One<br>two</p>', account: {acct: 'ann', url: 'https://home.example/@ann'}}";

    private final FakePlatform mastodon = new FakePlatform();
    private final MastodonProvider keyless = provider(null);

    @Test
    void withoutATokenAPromptIsAHashtagAndTheRunIsTold() throws Refusal {
        mastodon.on(
                TAG,
                "[" + STATUS
                        + ", {id: '4', uri: 'b', content: 'For followers', visibility: 'private'}, {id: '3', reblog: {}}]");

        PostPage page = keyless.posts(first(limited(COLD_BREW, null, "2025-12-31", null, null)));

        assertThat(page.posts())
                .extracting(Post::text, post -> post.author().username())
                .containsExactly(tuple("One\ntwo", "ann@home.example"));
        assertThat(Long.parseLong(mastodon.asked(TAG).get("max_id")) >> 16)
                .isEqualTo(Instant.parse("2026-01-01T00:00:00Z").toEpochMilli());
        assertThat(keyless.caveat(COLD_BREW).orElseThrow()).contains("EARSHOT_MASTODON_TOKEN");
        keyless.posts(after(page, COLD_BREW));
        assertThat(mastodon.asked(TAG)).containsEntry("max_id", "3");
    }

    @Test
    void theTokenGoesToTheHomeServerAlone() throws Refusal {
        mastodon.on("/api/v1/statuses/\\d", STATUS);

        provider("token").posts(first(url(Source.MASTODON, "home.example/@ann/1")));
        provider("token").posts(first(url(Source.MASTODON, "other.example/@bob/2")));

        assertThat(mastodon.calls("/api/v1/statuses/\\d"))
                .extracting(call -> call.getHeader("Authorization"))
                .containsExactly("Bearer token", null);
    }

    @Test
    void aServerThatAUserNamesPassesTheGuard() {
        var online = new MastodonProvider(
                mastodon.apis(), FakePlatform.CLOCK, Optional.empty(), "home.example", Optional.empty());

        Refusal refusal = refusalOf(() -> online.posts(first(
                url(Source.MASTODON, "https://localhost:" + mastodon.server().port() + "/@ann/1"))));

        assertThat(refusal.detail()).contains("EARSHOT_ALLOW_PRIVATE_HOSTS");
    }

    @Test
    void aRecordedTextSearchGoesOnToTheHashtag() throws Refusal {
        mastodon.replay(SEARCH, "mastodon/search_v2_2026.json");
        mastodon.replay(TAG, "mastodon/tag_timeline.json");
        MastodonProvider provider = provider("token");

        PostPage found = provider.posts(first(limited(COLD_BREW, "2026-04-10", null, "en", null)));
        PostPage tagged = provider.posts(after(found, COLD_BREW));

        assertThat(mastodon.asked(SEARCH)).containsEntry("q", "cold brew after:2026-04-08 language:en");
        assertThat(found.posts())
                .extracting(Post::id)
                .startsWith("https://icosahedron.website/users/greg/statuses/116388148912635764")
                .hasSize(2);
        assertThat(tagged.posts())
                .extracting(post -> post.author().username())
                .startsWith("simonpcouch@rstats.me", "useR_conf@mastodon.social");
        assertThat(tagged.posts().get(0).text())
                .contains("peruse #rstats package", "https://www.simonpcouch.com/blog/2025-07-17-claude-code-2/");
        assertThat(tagged.posts().get(0).media().get(0).versionList())
                .extracting(Media.Version::width)
                .containsExactly(1273, 653);
        assertThat(tagged.next()).contains("114869144089828147");
        mastodon.replay(SEARCH, "mastodon/search_v2_empty.json");
        assertThat(provider.posts(first(COLD_BREW)).posts()).isEqualTo(tagged.posts());
    }

    @Test
    void aRecordedPostHasItsReplies() throws Refusal {
        String path = "/api/v1/statuses/114620457512351116";
        mastodon.replay(path, "mastodon/status.json");
        mastodon.replay(path + "/context", "mastodon/context_large.json");

        PostPage page = keyless.posts(first(url(Source.MASTODON, "fosstodon.org/@schochastics/114620457512351116")));
        List<Comment> replies = keyless.comments(thread(page, 100)).comments();

        assertThat(page.posts().get(0).id())
                .isEqualTo("https://fosstodon.org/users/schochastics/statuses/114620457512351116");
        assertThat(countsOf(page.posts().get(0))).containsExactly(null, 12L, 1L, 5L);
        assertThat(replies)
                .hasSize(59)
                .extracting(Comment::parentId)
                .contains(page.posts().get(0).id())
                .containsAnyElementsOf(replies.stream().map(Comment::id).toList());
        mastodon.replay(path + "/context", "mastodon/context_ancestors.json");
        assertThat(keyless.comments(thread(page, 100))).isEqualTo(Replies.NONE);
    }

    @Test
    void aRecordedPersonIsAskedOfTheHomeServerWhenTheirOwnWillNotSay() throws Refusal {
        mastodon.on(LOOKUP, recorded(404, "mastodon/error_404_lookup.json"));
        mastodon.replay(LOOKUP, "mastodon/account.json", "acct", "schochastics@fosstodon.org");
        mastodon.replay("/api/v1/accounts/109302436954721982/statuses", "mastodon/account_statuses.json");

        Person person = keyless.person("schochastics@fosstodon.org").orElseThrow();

        assertThat(person.facts())
                .extracting(Profile.Facts::displayName, Profile.Facts::followerCount, Profile.Facts::externalLink)
                .containsExactly("David Schoch", 1036L, "https://www.mr.schochastics.net/");
        assertThat(person.posts()).hasSize(20);
        assertThat(keyless.posts(first(url(Source.MASTODON, "@schochastics@fosstodon.org")))
                        .next())
                .contains("113191408914362368");
        assertThat(keyless.person("nobody@fosstodon.org")).isEmpty();
    }

    @Test
    void aFieldOfTheWrongTypeCostsAtMostItsPost() {
        JsonNode status = Recordings.json("mastodon/tag_timeline.json").path(0);

        Oddities.forEach(
                status,
                () -> assertThat(MastodonRecords.post(status, Instant.EPOCH).stream())
                        .allMatch(post -> !post.id().isBlank()));
    }

    private MastodonProvider provider(String token) {
        return new MastodonProvider(
                mastodon.apis(),
                FakePlatform.CLOCK,
                mastodon.url(),
                "https://Home.example/",
                Optional.ofNullable(token));
    }
}
