package dev.earshot.bench.stack;

import dev.earshot.bench.Failure;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * One POST, made again and again on a connection that each thread keeps. The load shares the cores with what it measures,
 * and the JDK's clients take more of them for a call than the gateway does.
 */
public final class RepeatedCall implements Runnable {
    private static final int PATIENCE_MILLIS = 120_000;
    private static final String LENGTH = "content-length:";

    private final URI address;
    private final byte[] request;

    @SuppressWarnings("ThreadLocalUsage") // Another call may go to another port.
    private final ThreadLocal<Link> links = ThreadLocal.withInitial(() -> Failure.unless(this::connect));

    private record Link(Socket socket, InputStream in) {
        void close() {
            try {
                socket.close();
            } catch (IOException e) {
                throw new Failure(e);
            }
        }
    }

    RepeatedCall(URI address, String header, String json) {
        this.address = address;
        this.request = String.join(
                        "\r\n",
                        "POST " + address.getPath() + " HTTP/1.1",
                        "Host: " + address.getAuthority(),
                        header,
                        "Content-Type: application/json",
                        "Content-Length: " + json.getBytes(StandardCharsets.UTF_8).length,
                        "",
                        json)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Receives the whole answer, and does not parse it. */
    @Override
    public void run() {
        Link link = links.get();
        try {
            exchange(link);
        } catch (IOException broken) {
            links.remove();
            link.close();
            throw new Failure(broken);
        }
    }

    private void exchange(Link link) throws IOException {
        link.socket().getOutputStream().write(request);
        String status = lineOf(link.in());
        byte[] body = bodyOf(link.in());
        if (!status.startsWith("HTTP/1.1 200")) {
            throw new Failure(address.getPath() + " answered " + new String(body, StandardCharsets.UTF_8));
        }
    }

    /** Reads past the headers. An answer without a length comes in chunks. */
    private static byte[] bodyOf(InputStream in) throws IOException {
        int length = -1;
        for (String header = lineOf(in); !header.isEmpty(); header = lineOf(in)) {
            if (header.toLowerCase(Locale.ROOT).startsWith(LENGTH)) {
                length = Integer.parseInt(header.substring(LENGTH.length()).strip());
            }
        }
        if (length >= 0) {
            return exactly(in, length);
        }
        var body = new ByteArrayOutputStream();
        do {
            length = Integer.parseInt(lineOf(in), 16);
            body.write(exactly(in, length));
            lineOf(in);
        } while (length > 0);
        return body.toByteArray();
    }

    private static byte[] exactly(InputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        new DataInputStream(in).readFully(bytes);
        return bytes;
    }

    private static String lineOf(InputStream in) throws IOException {
        var line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The connection was closed in the middle of an answer");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    private Link connect() throws IOException {
        var socket = new Socket(address.getHost(), address.getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(PATIENCE_MILLIS);
        return new Link(socket, new BufferedInputStream(socket.getInputStream(), 1 << 16));
    }
}
