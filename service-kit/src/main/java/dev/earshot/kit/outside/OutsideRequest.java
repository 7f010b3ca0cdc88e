package dev.earshot.kit.outside;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A call to make.
 *
 * @param body null for a GET
 * @param chosenByUser whether the host came from a user or from a post, and not from the operator or from Earshot
 * @param timeout null for the operator's usual one
 */
public record OutsideRequest(
        URI address,
        Map<String, String> headers,
        @Nullable ByteBuffer body,
        boolean chosenByUser,
        @Nullable Duration timeout,
        int maxAnswerBytes) {

    private static final int USUAL_MAX_ANSWER_BYTES = 16 << 20;
    /** To a host that Earshot or its operator chose. */
    public static OutsideRequest to(String address) {
        try {
            return new OutsideRequest(new URI(address), Map.of(), null, false, null, USUAL_MAX_ANSWER_BYTES);
        } catch (URISyntaxException e) {
            // Not as its cause, whose message has the whole address and any key in it.
            throw new IllegalArgumentException("An address is malformed, perhaps by a base URL: " + e.getReason());
        }
    }

    public static OutsideRequest toUsers(URI address) {
        return new OutsideRequest(address, Map.of(), null, true, null, USUAL_MAX_ANSWER_BYTES);
    }

    public OutsideRequest with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new OutsideRequest(address, Map.copyOf(more), body, chosenByUser, timeout, maxAnswerBytes);
    }

    public OutsideRequest within(Duration time) {
        return new OutsideRequest(address, headers, body, chosenByUser, time, maxAnswerBytes);
    }

    public OutsideRequest takingAtMost(int bytes) {
        return new OutsideRequest(address, headers, body, chosenByUser, timeout, bytes);
    }

    public OutsideRequest posting(String contentType, String content) {
        return posting(contentType, content.getBytes(StandardCharsets.UTF_8));
    }

    public OutsideRequest posting(String contentType, byte[] content) {
        return new OutsideRequest(address, headers, ByteBuffer.wrap(content), chosenByUser, timeout, maxAnswerBytes)
                .with("Content-Type", contentType);
    }

    public OutsideRequest postingNothing() {
        return new OutsideRequest(address, headers, ByteBuffer.allocate(0), chosenByUser, timeout, maxAnswerBytes);
    }

    /** A header, the query or the body may hold a credential. */
    @Override
    public String toString() {
        return "a call to " + address.getHost();
    }
}
