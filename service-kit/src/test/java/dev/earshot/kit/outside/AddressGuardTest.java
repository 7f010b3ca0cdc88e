package dev.earshot.kit.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only literal addresses are named here, so nothing is looked up and nothing is called. */
class AddressGuardTest {
    private final AddressGuard guard = new AddressGuard(false, List.of("feeds.intranet", " [fd00::7]"));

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

        assertThat(new AddressGuard(true, List.of()).allows(address)).isEqualTo(allowed);
        assertThat(guard.allows(address)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.255.255.255",
                "100.64.0.1",
                "127.0.0.2",
                "169.254.0.9",
                "172.31.0.1",
                "192.168.1.1",
                "198.19.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "64:ff9b::10.0.0.1",
                "2002:a00:1::",
                "fd00::1",
                "fe80::1",
                "ff02::1"
            })
    void aUserMayNotNameAnAddressThatIsNotPublic(String literal) throws UnknownHostException {
        assertThat(guard.allowsUsers("example.com", InetAddress.getByName(literal)))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.255.255.255",
                "11.0.0.0",
                "100.128.0.0",
                "172.32.0.0",
                "223.255.255.1",
                "2600::1",
                "64:ff9b::11.0.0.1"
            })
    void theNeighboursOfThoseBlocksArePublic(String literal) throws UnknownHostException {
        assertThat(guard.allowsUsers("example.com", InetAddress.getByName(literal)))
                .isTrue();
    }

    @Test
    void onePrivateAddressSpoilsAHostUnlessTheOperatorNamesIt() throws UnknownHostException {
        InetAddress[] mixed = {InetAddress.getByName("11.0.0.1"), InetAddress.getByName("10.0.0.1")};

        assertThat(guard.allowsUsers("example.com", mixed)).isFalse();
        assertThat(guard.allowsUsers("sub.feeds.intranet", mixed)).isFalse();
        assertThat(guard.allowsUsers("Feeds.Intranet", mixed)).isTrue();
        assertThat(guard.allowsUsers("fd00::7", InetAddress.getByName("fd00::7")))
                .isTrue();
    }
}
