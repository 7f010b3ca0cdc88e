package dev.earshot.launcher.up;

import dev.earshot.launcher.Failure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;

/** Where something listens. */
record Address(String host, int port) {
    static final String LOOPBACK = "127.0.0.1";

    private static final Set<String> EVERYWHERE = Set.of("0.0.0.0", "::");

    Address {
        host = host.replaceAll("^\\[(.*)]$", "$1");
    }

    /** How a client on this machine reaches it. */
    String url() {
        String reachable = EVERYWHERE.contains(host) ? LOOPBACK : host;
        return "http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port;
    }

    boolean isFree() {
        try {
            bind();
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    void requireFree() {
        try {
            bind();
        } catch (IOException e) {
            throw new Failure(
                    String.valueOf(e.getMessage()).contains("in use")
                            ? "Port " + port + " on " + host + " is already in use. Choose another with --port."
                            : "Cannot listen on port " + port + " of " + host + " (" + e.getMessage()
                                    + "). Check --host and --port.",
                    e);
        }
    }

    private void bind() throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(host)[0], port));
        }
    }
}
