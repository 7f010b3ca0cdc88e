package dev.earshot.bench.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatedCallTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsEachAnswerToItsEndOnOneConnectionAndReportsARefusal(boolean chunked) throws IOException {
        List<Integer> ports = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                ports.add(exchange.getRemoteAddress().getPort());
                byte[] echo = new String(exchange.getRequestBody().readAllBytes(), UTF_8)
                        .repeat(5000)
                        .getBytes(UTF_8);
                exchange.sendResponseHeaders(ports.size() < 3 ? 200 : 429, chunked ? 0 : echo.length);
                exchange.getResponseBody().write(echo);
            }
        });
        server.start();
        try {
            var call = new RepeatedCall(
                    URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/page"), "a: b", "é");
            call.run();
            call.run();

            assertThatThrownBy(call::run).hasMessage("/page answered " + "é".repeat(5000));
            assertThat(ports).containsOnly(ports.get(0));
        } finally {
            server.stop(0);
        }
    }
}
