package dev.earshot.bench.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.bench.Failure;
import dev.earshot.contracts.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** HTTP with one credential. */
public record Client(String url, String header, String credential) {
    private static final int PATIENCE_MILLIS = 120_000;

    public JsonNode get(String path) {
        return Failure.unless(() -> json(open(path)));
    }

    public JsonNode post(String path, Object body) {
        return Failure.unless(() -> json(send(path, bytesOf(body))));
    }

    public Runnable call(String path, Object body) {
        return new RepeatedCall(URI.create(url + path), header + ": " + credential, Json.write(body));
    }

    /** Reads a streamed answer to its end. */
    public void download(String path, Object body) {
        Failure.unless(() -> {
            try (InputStream answer = answerOf(send(path, bytesOf(body)))) {
                return answer.transferTo(OutputStream.nullOutputStream());
            }
        });
    }

    public JsonNode upload(String path, Path file) {
        return Failure.unless(() -> {
            HttpURLConnection call = open(path);
            call.setDoOutput(true);
            call.setRequestProperty("Content-Type", "application/octet-stream");
            call.setFixedLengthStreamingMode(Files.size(file));
            try (OutputStream body = call.getOutputStream()) {
                Files.copy(file, body);
            }
            return json(call);
        });
    }

    private HttpURLConnection send(String path, byte[] bytes) throws IOException {
        HttpURLConnection call = open(path);
        call.setDoOutput(true);
        call.setRequestProperty("Content-Type", "application/json");
        call.getOutputStream().write(bytes);
        return call;
    }

    private HttpURLConnection open(String path) throws IOException {
        var call = (HttpURLConnection) URI.create(url + path).toURL().openConnection(java.net.Proxy.NO_PROXY);
        call.setReadTimeout(PATIENCE_MILLIS);
        call.setRequestProperty("Accept", "*/*");
        call.setRequestProperty(header, credential);
        return call;
    }

    private static JsonNode json(HttpURLConnection call) throws IOException {
        try (InputStream answer = answerOf(call)) {
            return Json.MAPPER.readTree(answer);
        }
    }

    private static InputStream answerOf(HttpURLConnection call) throws IOException {
        if (call.getResponseCode() < HttpURLConnection.HTTP_MULT_CHOICE) {
            return call.getInputStream();
        }
        try (InputStream refusal = Objects.requireNonNullElse(call.getErrorStream(), InputStream.nullInputStream())) {
            throw new Failure(call.getURL().getPath() + " answered " + call.getResponseCode() + ": "
                    + new String(refusal.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static byte[] bytesOf(Object body) {
        return Json.write(body).getBytes(StandardCharsets.UTF_8);
    }
}
