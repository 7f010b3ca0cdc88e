package dev.earshot.gateway.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 192.0.2.1                     | 10.0.0.1
            1 | 198.51.100.7, 192.0.2.1       | 192.0.2.1
            2 | 198.51.100.7, 192.0.2.1       | 198.51.100.7
            3 | 192.0.2.1                     | 192.0.2.1
            1 | 192.0.2.1:5000                | 192.0.2.1
            1 | [2001:db8:0:1:aa::5]:5000     | 20010db800000001
            """)
    void onlyTheOperatorsProxiesAreBelieved(int hops, String forwardedFor, String place) {
        assertThat(new ClientAddresses(hops).of("10.0.0.1", List.of(forwardedFor)))
                .isEqualTo(place);
    }
}
