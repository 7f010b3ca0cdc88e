package dev.earshot.kit.outside;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides what may be called. Offline, only loopback may. An address that a user chose must also be public, unless the
 * operator has allowed its host.
 *
 * @param privateHosts names or literal addresses, as they stand in a URL
 */
record AddressGuard(boolean offline, List<String> privateHosts) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|\\[::1]|127(\\." + OCTET + "){3}", Pattern.CASE_INSENSITIVE);

    /** IANA's special-purpose blocks that are not globally reachable, and multicast. */
    private static final List<Block> NOT_PUBLIC_V4 = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3")
            .map(Block::of)
            .toList();

    private static final Block GLOBAL_V6 = Block.of("2000::/3");

    /** Tunnels, which can lead to any IPv4 address, and examples. */
    private static final List<Block> NOT_PUBLIC_V6 = Stream.of("2001::/23", "2002::/16", "2001:db8::/32", "3fff::/20")
            .map(Block::of)
            .toList();

    /** How a network with IPv6 alone reaches IPv4, whose address is in the last four bytes. */
    private static final Block TRANSLATED = Block.of("64:ff9b::/96");

    private record Block(BigInteger first, int hostBits) {
        static Block of(String notation) {
            int slash = notation.indexOf('/');
            try {
                byte[] first =
                        InetAddress.getByName(notation.substring(0, slash)).getAddress();
                return new Block(
                        new BigInteger(1, first),
                        Byte.SIZE * first.length - Integer.parseInt(notation.substring(slash + 1)));
            } catch (UnknownHostException e) {
                throw new IllegalArgumentException(notation, e);
            }
        }

        boolean holds(byte[] address) {
            return new BigInteger(1, address).shiftRight(hostBits).equals(first.shiftRight(hostBits));
        }
    }

    /** Goes by the address alone, so that offline no name is looked up. */
    boolean allows(URI address) {
        return !offline || LOOPBACK.matcher(address.getHost()).matches();
    }

    /** Every address of the host counts, since a connection may go to any of them. */
    boolean allowsUsers(String host, InetAddress... addresses) {
        return privateHosts.stream().anyMatch(allowed -> bare(allowed).equalsIgnoreCase(bare(host)))
                || Arrays.stream(addresses).map(InetAddress::getAddress).allMatch(AddressGuard::isPublic);
    }

    private static boolean isPublic(byte[] address) {
        if (address.length == Integer.BYTES) {
            return NOT_PUBLIC_V4.stream().noneMatch(block -> block.holds(address));
        }
        if (TRANSLATED.holds(address)) {
            return isPublic(Arrays.copyOfRange(address, address.length - Integer.BYTES, address.length));
        }
        return GLOBAL_V6.holds(address) && NOT_PUBLIC_V6.stream().noneMatch(block -> block.holds(address));
    }

    private static String bare(String host) {
        return host.strip().replace("[", "").replace("]", "");
    }
}
