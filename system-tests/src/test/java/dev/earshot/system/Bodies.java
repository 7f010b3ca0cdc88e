package dev.earshot.system;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Request bodies, platform records and files for the tests. All of it is invented. */
final class Bodies {
    private static final ObjectMapper RELAXED = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private Bodies() {}

    /** JSON with single quotes and bare names, which reads better inside Java. */
    static ObjectNode json(String relaxed, Object... arguments) {
        try {
            return (ObjectNode) RELAXED.readTree(arguments.length == 0 ? relaxed : relaxed.formatted(arguments));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static ObjectNode prompt(String words, String source, String more) {
        return json("{search_query: {type: 'prompt', sources: ['%s'], search_query: '%s'}}", source, words)
                .setAll(json(more));
    }

    static ObjectNode url(String source, String address) {
        return json("{search_query: {type: 'url', source_urls: [{source: '%s', url: '%s'}]}}", source, address);
    }

    static ObjectNode post(String id, String more) {
        return json(
                        "{id: '%1$s', title: 'Post %1$s', author: 'by_%1$s', subreddit: 'coffee', created_utc: 1700000000, score: 1, num_comments: 0}",
                        id)
                .setAll(json(more));
    }

    static ObjectNode comment(String id, String postId, String more) {
        return json(
                        "{id: '%1$s', link_id: 't3_%2$s', parent_id: 't3_%2$s', body: 'Comment %1$s', author: 'by_%1$s', score: 1, created_utc: 1700000100}",
                        id, postId)
                .setAll(json(more));
    }

    static byte[] lines(Object... records) {
        return lines(Arrays.stream(records));
    }

    static byte[] lines(Stream<?> records) {
        return records.map(record -> record + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    static byte[] gzip(byte[] plain) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
