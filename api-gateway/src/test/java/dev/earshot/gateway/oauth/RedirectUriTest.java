package dev.earshot.gateway.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectUriTest {
    @ParameterizedTest
    @CsvSource({
        "https://app.example/back, https://app.example/back, true",
        "cursor://anysphere.cursor-mcp/oauth/callback, cursor://anysphere.cursor-mcp/oauth/callback, true",
        "http://127.0.0.1/back, http://127.0.0.1:5000/back, true",
        "http://[::1]:1/back, http://[::1]:2/back, true",
        "http://localhost:1, http://localhost:2, true",
        "http://127.0.0.1:1/back, http://localhost:1/back, false",
        "http://127.0.0.1/back:1, http://127.0.0.1/back:2, false",
        "https://app.example/back, https://app.example:444/back, false",
        "https://app.example/back, https://app.example/back?x=1, false",
        "https://app.example/back, https://app.example/back/../other, false"
    })
    void anAddressMatchesExactlyButForALoopbackPort(String registered, String given, boolean matches) {
        assertThat(RedirectUri.parse(given)
                        .orElseThrow()
                        .matches(RedirectUri.parse(registered).orElseThrow()))
                .isEqualTo(matches);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://app.example/",
                "http://localhost.app.example/",
                "https://app.example/#x",
                "https://good.example@app.example/",
                "JavaScript://x/%0Aalert(1)",
                "data:text/html,x",
                "file:///etc/passwd",
                "/back",
                "https:///back",
                "https://аpp.example/",
                "https://app.example/\r\nSet-Cookie: x"
            })
    void oneThatIsUnsafeIsNone(String address) {
        assertThat(RedirectUri.parse(address)).isEmpty();
    }

    @Test
    void itsOwnQueryIsKept() {
        assertThat(RedirectUri.parse("https://app.example/?a=1").orElseThrow().with(Map.of("state", "b &c")))
                .isEqualTo("https://app.example/?a=1&state=b%20%26c");
    }
}
