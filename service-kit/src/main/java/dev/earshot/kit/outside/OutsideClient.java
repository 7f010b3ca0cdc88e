package dev.earshot.kit.outside;

import dev.earshot.kit.outside.OutsideException.Kind;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.util.TimeValue;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Makes every call that leaves Earshot: guarded, bounded in time and size, and saying who we are. It blocks. It follows
 * no redirect, so a caller that does passes the guard again at each.
 */
@Singleton
public class OutsideClient {

    private static final int MAX_CONNECTIONS = 256;

    private final AddressGuard guard;
    private final PublicHosts publicHosts;
    private final CloseableHttpClient anywhere;

    /** Has a pool of its own, so that no connection to an operator's private host is lent to a user's address. */
    private final CloseableHttpClient toPublicHosts;

    private final Duration usualTimeout;

    public OutsideClient(
            @ConfigProperty(name = "earshot.offline") boolean offline,
            @ConfigProperty(name = "earshot.allow-private-hosts") Optional<List<String>> privateHosts,
            @ConfigProperty(name = "earshot.contact-email") Optional<String> contactEmail,
            @ConfigProperty(name = "earshot.outside-timeout") Duration timeout) {
        String userAgent = "Earshot/0.1 (self-hosted social listening"
                + contactEmail.map("; "::concat).orElse("") + ")";
        this.guard = new AddressGuard(offline, privateHosts.orElse(List.of()));
        this.publicHosts = new PublicHosts(guard);
        this.anywhere = client(
                SystemDefaultDnsResolver.INSTANCE,
                offline ? ProxySelector.of(null) : ProxySelector.getDefault(),
                userAgent);
        this.toPublicHosts = client(publicHosts, ProxySelector.of(null), userAgent);
        this.usualTimeout = timeout;
    }

    public OutsideAnswer send(OutsideRequest request) throws OutsideException {
        URI address = request.address();
        String host = address.getHost();
        if (host == null
                || address.getUserInfo() != null
                || !String.valueOf(address.getScheme()).matches("(?i)https?")) {
            throw new OutsideException(
                    "An address was not called, because it is not a plain web address", Kind.FORBIDDEN);
        }
        if (!guard.allows(address)) {
            throw new OutsideException(host + " was not called, because EARSHOT_OFFLINE is true", Kind.FORBIDDEN);
        }
        Duration timeout = Objects.requireNonNullElse(request.timeout(), usualTimeout);
        HttpUriRequestBase call = callFor(request, timeout);
        // A socket's time-out starts again with every byte, so it would never end an answer that trickles.
        Future<Void> deadline = CompletableFuture.runAsync(
                call::cancel,
                CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS, Runnable::run));
        try {
            return clientFor(request).execute(call, response -> read(call, request, response));
        } catch (IOException | IllegalStateException | IllegalArgumentException e) {
            throw call.isCancelled() && !(e instanceof TooLarge)
                    ? new OutsideException(
                            "%s did not answer within %d s".formatted(host, timeout.toSeconds()), Kind.EXCESSIVE)
                    : explain(request, e);
        } finally {
            deadline.cancel(false);
        }
    }

    /** A proxy looks the name up itself, so then it can only be checked beforehand. */
    private CloseableHttpClient clientFor(OutsideRequest request) throws UnknownHostException {
        if (!request.chosenByUser()) {
            return anywhere;
        }
        if (guard.offline()
                || ProxySelector.getDefault().select(request.address()).contains(Proxy.NO_PROXY)) {
            return toPublicHosts;
        }
        publicHosts.resolve(request.address().getHost());
        return anywhere;
    }

    private static HttpUriRequestBase callFor(OutsideRequest request, Duration timeout) {
        var call = new HttpUriRequestBase(request.body() == null ? "GET" : "POST", request.address());
        // The client's own limit on silence, three minutes, would cut a longer time-out short.
        call.setConfig(RequestConfig.custom()
                .setProtocolUpgradeEnabled(false)
                .setResponseTimeout(timeout.toSeconds() + 1, TimeUnit.SECONDS)
                .build());
        request.headers().forEach(call::setHeader);
        call.setHeader("Accept-Encoding", "gzip");
        if (request.body() != null) {
            call.setEntity(new ByteArrayEntity(request.body().array(), null));
        }
        return call;
    }

    private static OutsideAnswer read(HttpUriRequestBase call, OutsideRequest request, ClassicHttpResponse response)
            throws IOException {
        Map<String, List<String>> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Header header : response.getHeaders()) {
            fields.computeIfAbsent(header.getName(), name -> new ArrayList<>()).add(header.getValue());
        }
        HttpHeaders headers = HttpHeaders.of(fields, (name, value) -> true);
        byte[] body = response.getEntity() == null
                ? new byte[0]
                : bounded(call, response.getEntity().getContent(), request.maxAnswerBytes());
        if (body.length > 0 && headers.firstValue("Content-Encoding").orElse("").equalsIgnoreCase("gzip")) {
            try (var expanding = new GZIPInputStream(new ByteArrayInputStream(body))) {
                body = bounded(call, expanding, request.maxAnswerBytes());
            }
        }
        return new OutsideAnswer(request.address(), response.getCode(), headers, body);
    }

    private static byte[] bounded(HttpUriRequestBase call, InputStream content, int maxBytes) throws IOException {
        byte[] bytes = content.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            // Closing the answer would read it to its end.
            call.cancel();
            throw new TooLarge();
        }
        return bytes;
    }

    private static OutsideException explain(OutsideRequest request, Exception failure) {
        String host = request.address().getHost();
        if (failure instanceof PublicHosts.PrivateHost) {
            return new OutsideException(
                    host
                            + " was not called, because it is a private address that EARSHOT_ALLOW_PRIVATE_HOSTS does not name",
                    Kind.FORBIDDEN);
        }
        if (failure instanceof TooLarge) {
            return new OutsideException(
                    "%s sent an answer of more than %d MiB".formatted(host, request.maxAnswerBytes() >> 20),
                    Kind.EXCESSIVE);
        }
        if (failure instanceof UnknownHostException) {
            return new OutsideException("The name " + host + " could not be looked up", Kind.UNREACHED);
        }
        if (failure instanceof SSLHandshakeException || failure instanceof SSLPeerUnverifiedException) {
            return new OutsideException(host + " offered no secure connection that can be trusted", Kind.UNREACHED);
        }
        boolean unreached = failure instanceof ConnectException
                || failure instanceof ConnectTimeoutException
                || failure instanceof NoRouteToHostException;
        return unreached
                ? new OutsideException(host + " could not be reached", Kind.UNREACHED)
                : new OutsideException(host + " broke off its answer, or sent a damaged one", Kind.BROKEN);
    }

    private static CloseableHttpClient client(DnsResolver names, ProxySelector proxies, String userAgent) {
        var connections = PoolingHttpClientConnectionManagerBuilder.create()
                .setDnsResolver(names)
                .setMaxConnTotal(MAX_CONNECTIONS)
                .setMaxConnPerRoute(MAX_CONNECTIONS)
                .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                        .http1Config(Http1Config.custom()
                                .setMaxHeaderCount(200)
                                .setMaxLineLength(1 << 16)
                                .build())
                        .build())
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(10, TimeUnit.SECONDS)
                        .setValidateAfterInactivity(TimeValue.ofSeconds(1))
                        .build())
                .build();
        return HttpClients.custom()
                .setConnectionManager(connections)
                .setRoutePlanner(new SystemDefaultRoutePlanner(proxies))
                .setUserAgent(userAgent)
                .evictIdleConnections(TimeValue.ofSeconds(30))
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    private static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;
    }
}
