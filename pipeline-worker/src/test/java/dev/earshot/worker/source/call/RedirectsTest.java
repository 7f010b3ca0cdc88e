package dev.earshot.worker.source.call;

import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static dev.earshot.worker.source.Requests.refusalOf;
import static dev.earshot.worker.source.Requests.url;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loopback server is allowed as 127.0.0.1, and is a private host like any other under the name localhost. */
class RedirectsTest {
    private final FakePlatform server = new FakePlatform();
    private final PlatformApis apis = server.apis();
    private final PlatformApi api = apis.open(Platform.named("Example"));
    private final ShortLinks links = new ShortLinks(server.apis());

    @Test
    void aRedirectGetsNoCredential() throws Refusal {
        server.on("/old", temporaryRedirect("new?a=1"));
        server.on("/new", "{moved: true}");

        JsonNode answer = api.json(
                apis.follow(api, OutsideRequest.to(server.url().get() + "/old").with("Authorization", "secret")));

        assertThat(answer.path("moved").asBoolean()).isTrue();
        assertThat(server.calls("/new").get(0).containsHeader("Authorization")).isFalse();
    }

    @Test
    void everyRedirectPassesTheGuard() {
        server.on("/1", temporaryRedirect("/2"));
        server.on("/2", temporaryRedirect("http://localhost:" + server.server().port() + "/private"));

        Refusal refusal =
                refusalOf(() -> apis.follow(api, OutsideRequest.to(server.url().get() + "/1")));

        assertThat(refusal.outcome()).isEqualTo(Outcome.BLOCKED);
        assertThat(refusal.detail()).contains("localhost", "EARSHOT_ALLOW_PRIVATE_HOSTS");
        assertThat(server.calls("/private")).isEmpty();
    }

    @Test
    void aHostIsNotPausedForWhatAnotherSaysBehindItsRedirect() throws Refusal {
        server.on("/old", temporaryRedirect("/limited"));
        server.on("/limited", status(429).withHeader("Retry-After", "86400"));
        server.on("/other", "{}");

        assertThat(refusalOf(() ->
                                apis.follow(api, OutsideRequest.to(server.url().get() + "/old")))
                        .outcome())
                .isEqualTo(Outcome.THROTTLED);
        assertThat(api.json(OutsideRequest.to(server.url().get() + "/other"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/again, more than 5 times", "file:///feed.xml, not a plain web address"})
    void aRedirectThatLeadsNowhereEnds(String location, String detail) {
        server.on("/again", temporaryRedirect(location));

        assertThat(refusalOf(() ->
                                apis.follow(api, OutsideRequest.to(server.url().get() + "/again")))
                        .detail())
                .contains(detail);
    }

    @Test
    void aShortLinkIsFollowedUntilItsAddressCanBeRead() throws Refusal {
        server.on("/ZMa", temporaryRedirect("https://www.tiktok.com/t/ZMb/"));
        server.on("/t/ZMb", temporaryRedirect("https://www.tiktok.com/@ann/video/75?sender=1"));

        Query resolved = links.resolve(url(Source.TIKTOK, "vm.tiktok.com/ZMa"), server.url());

        assertThat(resolved.target()).isEqualTo(new Target.SinglePost(Source.TIKTOK, "75"));
    }

    @Test
    void aShortLinkToAnotherSiteIsNotFollowed() {
        server.on("/abc", temporaryRedirect(server.url().get() + "/elsewhere"));

        assertThat(refusalOf(() -> links.resolve(url(Source.X, "t.co/abc"), server.url()))
                        .detail())
                .contains("does not lead to a post or a profile on x");
        assertThat(server.calls("/elsewhere")).isEmpty();
    }
}
