package dev.earshot.launcher.api;

import dev.earshot.launcher.Failure;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Flow;

/** Files as a multipart body, read from disk as the connection takes them. */
public final class Upload {
    private static final long MAX_BYTES = 2L << 30;

    private final String boundary = "earshot-" + UUID.randomUUID();
    private final BodyPublisher parts;
    private final Listener listener;

    @FunctionalInterface
    public interface Listener {
        void sent(long bytes, long total);
    }

    public Upload(List<Path> files, Listener listener) throws IOException {
        List<BodyPublisher> pieces = new ArrayList<>();
        long bytes = 0;
        for (Path file : files) {
            requireReadable(file);
            bytes += Files.size(file);
            pieces.add(BodyPublishers.ofString(headerOf(file)));
            pieces.add(BodyPublishers.ofFile(file));
            pieces.add(BodyPublishers.ofString("\r\n"));
        }
        if (bytes > MAX_BYTES) {
            throw new Failure("One import takes up to 2 GiB. Compress the files with gzip, or import them in parts"
                    + " into one dataset with --dataset.");
        }
        pieces.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
        this.parts = BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new));
        this.listener = listener;
    }

    String contentType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    BodyPublisher body() {
        return BodyPublishers.fromPublisher(
                connection -> parts.subscribe(new Counter(connection)), parts.contentLength());
    }

    private static void requireReadable(Path file) {
        if (!Files.exists(file)) {
            throw new Failure("There is no file " + file);
        }
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Failure(file + " is not a file that can be read.");
        }
    }

    private String headerOf(Path file) {
        String name = String.valueOf(file.getFileName()).replaceAll("[\\p{Cc}\"\\\\]", "_");
        return "--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                + "\"\r\nContent-Type: application/octet-stream\r\n\r\n";
    }

    private final class Counter implements Flow.Subscriber<ByteBuffer> {
        private final Flow.Subscriber<? super ByteBuffer> connection;
        private long sent;

        Counter(Flow.Subscriber<? super ByteBuffer> connection) {
            this.connection = connection;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            connection.onSubscribe(subscription);
        }

        @Override
        public void onNext(ByteBuffer bytes) {
            sent += bytes.remaining();
            listener.sent(sent, parts.contentLength());
            connection.onNext(bytes);
        }

        @Override
        public void onError(Throwable problem) {
            connection.onError(problem);
        }

        @Override
        public void onComplete() {
            connection.onComplete();
        }
    }
}
