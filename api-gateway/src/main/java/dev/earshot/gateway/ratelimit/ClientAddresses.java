package dev.earshot.gateway.ratelimit;

import io.netty.util.NetUtil;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Tells where a request comes from. {@code X-Forwarded-For} counts only as far back as the operator has proxies. */
@Singleton
public class ClientAddresses {
    private static final Logger LOG = Logger.getLogger(ClientAddresses.class);
    private static final int IPV6_NETWORK_BYTES = 8;

    private final int proxyHops;
    private final AtomicBoolean warned = new AtomicBoolean();

    ClientAddresses(@ConfigProperty(name = "earshot.proxy-hops") int proxyHops) {
        this.proxyHops = proxyHops;
    }

    public String of(RoutingContext request) {
        if (proxyHops == 0 && request.request().headers().contains("X-Forwarded-For") && !warned.getAndSet(true)) {
            LOG.warn(
                    "A request came through a proxy. Until EARSHOT_PROXY_HOPS is set, all its clients share one limit on signing in.");
        }
        return of(
                request.request().remoteAddress().hostAddress(),
                request.request().headers().getAll("X-Forwarded-For"));
    }

    /** Each proxy appends the address that it saw, so whatever stands before theirs is the client's own claim. */
    String of(String peer, List<String> forwardedFor) {
        List<String> chain = Stream.concat(
                        forwardedFor.stream().flatMap(header -> Arrays.stream(header.split(",", -1))), Stream.of(peer))
                .map(String::strip)
                .toList();
        return networkOf(chain.get(Math.max(0, chain.size() - 1 - proxyHops)));
    }

    /** One subscriber has a whole /64 of IPv6. Some proxies add a port. */
    private static String networkOf(String address) {
        InetAddress parsed =
                NetUtil.createInetAddressFromIpAddressString(address.replaceFirst("^([\\d.]+|\\[.*]):\\d+$", "$1"));
        if (parsed == null) {
            return address;
        }
        return parsed instanceof Inet6Address
                ? HexFormat.of().formatHex(parsed.getAddress(), 0, IPV6_NETWORK_BYTES)
                : parsed.getHostAddress();
    }
}
