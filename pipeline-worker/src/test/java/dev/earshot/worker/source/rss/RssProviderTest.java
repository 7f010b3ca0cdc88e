package dev.earshot.worker.source.rss;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static dev.earshot.worker.source.Requests.first;
import static dev.earshot.worker.source.Requests.limited;
import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static dev.earshot.worker.source.Requests.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RssProviderTest {
    private static final String FEED =
            "<rss version='2.0'><channel><title>T</title><item><title>Thé</title><link>1</link></item></channel></rss>";

    private final FakePlatform site = new FakePlatform();
    private final RssProvider provider = new RssProvider(
            site.apis(),
            FakePlatform.CLOCK,
            site.url().map(url -> url + "/search?q={query}&hl={language}&gl={country}"));

    @Test
    void aBlogsAddressLeadsToItsFeedInTheEncodingThatTheServerNames() throws Refusal {
        site.on(
                "/blog",
                ok("<html><head><link rel='alternate' type='application/rss+xml' href='/feed'></head></html>"));
        site.on("/feed", temporaryRedirect("/moved/feed"));
        site.on(
                "/moved/feed",
                ok().withHeader("Content-Type", "text/xml; charset=ISO-8859-1")
                        .withBody(FEED.getBytes(StandardCharsets.ISO_8859_1)));

        PostPage page = provider.posts(first(url(Source.RSS, site.url().get() + "/blog")));

        assertThat(page.posts())
                .extracting(Post::title, Post::url)
                .containsExactly(tuple("Thé", site.url().get() + "/moved/1"));
    }

    @ParameterizedTest
    @CsvSource({"200, FAILED, a web page", "403, BLOCKED, blocking this server", "404, FAILED, HTTP 404"})
    void aPageIsNotAnEmptyFeed(int status, Outcome outcome, String detail) {
        site.on("/feed", status(status).withBody("<html>Are you human?</html>"));

        Refusal refusal =
                refusalOf(() -> provider.posts(first(url(Source.RSS, site.url().get() + "/feed"))));

        assertThat(refusal.outcome()).isEqualTo(outcome);
        assertThat(refusal.detail()).contains(detail);
    }

    @Test
    void aPromptGoesIntoTheOperatorsSearchAsText() throws Refusal {
        site.on("/search", ok(FEED));

        provider.posts(first(limited(prompt(Source.RSS, "a&b={country}"), null, null, "fr", "BE")));

        assertThat(site.asked("/search")).isEqualTo(Map.of("q", "a&b={country}", "hl", "fr", "gl", "BE"));
    }
}
