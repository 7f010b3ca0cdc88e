package dev.earshot.kit.outside;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideClientTest {
    @RegisterExtension
    static final WireMockExtension SERVER = WireMockExtension.newInstance()
            .options(WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort())
            .build();

    @Test
    void aUsersAddressIsCalledOnlyWhenItsPrivateHostIsAllowed() throws Exception {
        SERVER.stubFor(get("/").willReturn(ok()));
        var client = new OutsideClient(
                true, Optional.of(List.of("localhost")), Optional.of("ops@example.com"), Duration.ofSeconds(60));
        String port = ":" + SERVER.getPort() + "/";

        // Leaves an open connection behind, which the next call must not get.
        client.send(OutsideRequest.to("http://127.0.0.1" + port));
        assertThatThrownBy(() -> client.send(OutsideRequest.toUsers(URI.create("http://127.0.0.1" + port))))
                .hasMessageContaining("EARSHOT_ALLOW_PRIVATE_HOSTS");
        client.send(OutsideRequest.toUsers(URI.create("http://localhost" + port)));

        SERVER.verify(
                2,
                getRequestedFor(anyUrl())
                        .withHeader("User-Agent", containing("Earshot/").and(containing("ops@example.com"))));
    }

    @Test
    void aBrokenAnswerMayHaveBeenActedOn() {
        assertThatThrownBy(() -> call(ok().withFault(Fault.MALFORMED_RESPONSE_CHUNK), 60))
                .isInstanceOfSatisfying(
                        OutsideException.class,
                        failure -> assertThat(failure.kind()).isEqualTo(OutsideException.Kind.BROKEN));
    }

    @Test
    void aRedirectIsReturnedAndNotFollowed() throws Exception {
        assertThat(call(temporaryRedirect("/elsewhere"), 60).redirect())
                .contains(URI.create("http://127.0.0.1:" + SERVER.getPort() + "/elsewhere"));
    }

    @Test
    void aCompressedAnswerIsExpanded() throws Exception {
        OutsideAnswer answer = call(ok("crème ".repeat(1000)), 60);

        assertThat(answer.headers().firstValue("Content-Encoding")).contains("gzip");
        assertThat(answer.text()).isEqualTo("crème ".repeat(1000));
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

    private static OutsideAnswer call(ResponseDefinitionBuilder answer, int seconds) throws Exception {
        SERVER.stubFor(get("/").willReturn(answer));
        return new OutsideClient(true, Optional.empty(), Optional.empty(), Duration.ofSeconds(seconds))
                .send(OutsideRequest.to("http://127.0.0.1:" + SERVER.getPort() + "/"));
    }
}
