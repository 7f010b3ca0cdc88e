package dev.earshot.kit.outside;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A call to make.
 *
 * @param body null for a GET
 * @param chosenByUser whether the host came from a user or from a post, and not from the operator or from Earshot
 */
public record OutsideRequest(
        URI address, Map<String, String> headers, @Nullable String body, boolean chosenByUser) {
    /** To a host that Earshot or its operator chose. */
    public static OutsideRequest to(String address) {
        try {
            return new OutsideRequest(new URI(address), Map.of(), null, false);
        } catch (URISyntaxException e) {
            // Not as its cause, whose message has the whole address and any key in it.
            throw new IllegalArgumentException("An address is malformed, perhaps by a base URL: " + e.getReason());
        }
    }

    public static OutsideRequest toUsers(URI address) {
        return new OutsideRequest(address, Map.of(), null, true);
    }

    public OutsideRequest with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new OutsideRequest(address, Map.copyOf(more), body, chosenByUser);
    }

    public OutsideRequest posting(String contentType, String content) {
        return new OutsideRequest(address, headers, content, chosenByUser).with("Content-Type", contentType);
    }

    public OutsideRequest postingNothing() {
        return new OutsideRequest(address, headers, "", chosenByUser);
    }

    /** A header, the query or the body may hold a credential. */
    @Override
    public String toString() {
        return "a call to " + address.getHost();
    }
}
