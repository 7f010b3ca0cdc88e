package dev.earshot.worker.source.call;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The servers of a federated platform: the home server that the operator chose, and any other that a user or a post names.
 * Many are run by one person on a small machine.
 */
public final class Servers {
    public static final int CONCURRENCY = 4;

    private static final Pattern HOST = Pattern.compile(
            "([a-z\\d]([a-z\\d-]{0,61}[a-z\\d])?\\.){0,9}[a-z\\d]([a-z\\d-]{0,61}[a-z\\d])?(:\\d{1,5})?");

    private final PlatformApis apis;
    private final String home;
    private final Optional<String> baseUrl;
    private final Optional<String> token;
    private final Platform.Errors errors;

    /**
     * @param baseUrl the operator's replacement for every server
     * @param token sent to the home server alone
     */
    public Servers(
            PlatformApis apis, String home, Optional<String> baseUrl, Optional<String> token, Platform.Errors errors) {
        this.apis = apis;
        this.home = bare(home);
        this.baseUrl = baseUrl;
        this.token = token;
        this.errors = errors;
    }

    /** An operator may write a server as its address. */
    public static String bare(String server) {
        return server.strip().toLowerCase(Locale.ROOT).replaceAll("^https?://|/+$", "");
    }

    public String home() {
        return home;
    }

    /** The server in {@code name@server}; the home server for a bare name. */
    public String serverOf(String fullName) {
        int at = fullName.lastIndexOf('@');
        return at < 0 ? home : fullName.substring(at + 1).toLowerCase(Locale.ROOT);
    }

    /** The host of a web address, as it stands after the {@code @} of a full name. */
    public static Optional<String> hostOf(JsonNode address) {
        return Optional.ofNullable(Fields.webAddress(Fields.text(address)))
                .map(url -> url.split("/", 4)[2].toLowerCase(Locale.ROOT))
                .filter(HOST.asMatchPredicate());
    }

    public JsonNode get(String server, String path, Parameters parameters) throws Refusal {
        PlatformApi api = apiOf(server);
        return api.json(apis.follow(api, request(server, path + parameters.asQuery())));
    }

    /** Asks the server that a name belongs to, which knows best; and if it will not say, the home server for its copy. */
    public <T> T askAbout(String fullName, Fetched.Call<String, T> question) throws Refusal {
        String server = serverOf(fullName);
        try {
            return question.with(server);
        } catch (Refusal refusal) {
            if (server.equals(home) || refusal.retryAfter().isPresent()) {
                throw refusal;
            }
            return Fetched.one(home, question).value().orElseThrow(() -> refusal);
        }
    }

    public PlatformApi apiOf(String server) {
        Platform platform = Platform.named(server).atMost(CONCURRENCY).withErrors(errors);
        return apis.open(tokenFor(server).map(platform::countedFor).orElse(platform));
    }

    private OutsideRequest request(String server, String pathAndQuery) throws Refusal {
        if (!HOST.matcher(server).matches()) {
            throw Refusal.failed("A name ends in something that is not a server's.");
        }
        OutsideRequest request = server.equals(home) || baseUrl.isPresent()
                ? OutsideRequest.to(Urls.base(baseUrl, "https://" + server) + pathAndQuery)
                : OutsideRequest.toUsers(URI.create("https://" + server + pathAndQuery));
        return tokenFor(server)
                .map(secret -> request.with("Authorization", "Bearer " + secret))
                .orElse(request);
    }

    private Optional<String> tokenFor(String server) {
        return token.filter(secret -> server.equals(home));
    }
}
