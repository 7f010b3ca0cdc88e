package dev.earshot.worker.source.call;

import dev.earshot.kit.address.Target;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;

/** Finds where a short or a share link leads. It reads redirects, and calls no host but the link's platform's. */
@Singleton
public class ShortLinks {

    private static final String REMEDY = " Open it in a browser, and give the address that it shows.";

    private final PlatformApis apis;

    public ShortLinks(PlatformApis apis) {
        this.apis = apis;
    }

    /**
     * The query at the address that its link leads to; any other query as it is.
     *
     * @param baseUrl the operator's replacement for all of the provider's hosts
     */
    public Query resolve(Query query, Optional<String> baseUrl) throws Refusal {
        Query resolved = query;
        for (int redirects = 0; resolved.target() instanceof Target.Link link; redirects++) {
            if (redirects == PlatformApis.MAX_REDIRECTS) {
                throw Refusal.failed("The link redirects more than " + redirects + " times." + REMEDY);
            }
            resolved = destinationOf(URI.create(link.address()), baseUrl)
                    .flatMap(address -> query.at(address.toString()))
                    .orElseThrow(() -> Refusal.failed("The link does not lead to a post or a profile on %s.%s"
                            .formatted(query.source().wireName(), REMEDY)));
        }
        return resolved;
    }

    private Optional<URI> destinationOf(URI link, Optional<String> baseUrl) throws Refusal {
        OutsideRequest request = baseUrl.isPresent()
                ? OutsideRequest.to(Urls.base(baseUrl, "") + link.getRawPath())
                : OutsideRequest.toUsers(link);
        return apis.openHost(link).redirect(request);
    }
}
