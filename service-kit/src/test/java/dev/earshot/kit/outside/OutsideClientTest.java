package dev.earshot.kit.outside;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideClientTest {
    @RegisterExtension
    static final WireMockExtension SERVER = WireMockExtension.newInstance()
            .options(WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort())
            .build();

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, true",
        "127.9.8.7, true",
        "LOCALHOST, true",
        "[::1], true",
        "example.com, false",
        "127.0.0.1.example.com, false",
        "10.0.0.1, false"
    })
    void offlineOnlyLoopbackIsAllowed(String host, boolean allowed) {
        URI address = URI.create("http://" + host + "/");

        assertThat(new AddressGuard(true).allows(address)).isEqualTo(allowed);
        assertThat(new AddressGuard(false).allows(address)).isTrue();
    }

    @Test
    void aRedirectIsReturnedAndNotFollowed() throws Exception {
        assertThat(call(temporaryRedirect("/elsewhere"), 60).status()).isEqualTo(302);
    }

    @Test
    void aCompressedAnswerIsExpanded() throws Exception {
        OutsideClient.Answer answer = call(ok("crème ".repeat(1000)), 60);

        assertThat(answer.headers().firstValue("Content-Encoding")).contains("gzip");
        assertThat(answer.body()).isEqualTo("crème ".repeat(1000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain", "image/png"})
    void anAnswerPastTheLimitIsRefusedCompressedOrNot(String type) {
        assertThatThrownBy(() -> call(ok().withHeader("Content-Type", type).withBody(new byte[17 << 20]), 60))
                .hasMessageContaining("more than 16 MiB");
    }

    @Test
    void anAnswerThatNeverEndsTimesOut() {
        assertThatThrownBy(() -> call(ok("x".repeat(100)).withChunkedDribbleDelay(50, 30_000), 1))
                .hasMessageContaining("did not answer within 1 s");
    }

    private static OutsideClient.Answer call(ResponseDefinitionBuilder answer, int seconds) throws Exception {
        SERVER.stubFor(get("/").willReturn(answer));
        return new OutsideClient(true, Optional.empty(), Duration.ofSeconds(seconds))
                .send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + SERVER.getPort() + "/")));
    }
}
