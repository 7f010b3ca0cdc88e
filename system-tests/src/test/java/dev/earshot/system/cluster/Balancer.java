package dev.earshot.system.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands in for a Kubernetes Service: each connection goes to the next copy that takes it. */
final class Balancer implements AutoCloseable {
    private final ServerSocket server = new ServerSocket();
    private final List<InetSocketAddress> copies;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private int turn;

    Balancer(InetSocketAddress address, List<InetSocketAddress> copies) throws IOException {
        this.copies = copies;
        server.bind(address, 256);
        threads.submit(this::acceptAll);
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdown();
    }

    private Void acceptAll() throws IOException {
        while (!server.isClosed()) {
            Socket client = server.accept();
            Optional<Socket> copy = connect();
            if (copy.isEmpty()) {
                client.close();
            } else {
                threads.submit(() -> pump(client, copy.get()));
                threads.submit(() -> pump(copy.get(), client));
            }
        }
        return null;
    }

    private Optional<Socket> connect() {
        for (int tries = 0; tries < copies.size(); tries++) {
            InetSocketAddress copy = copies.get(turn++ % copies.size());
            try {
                return Optional.of(new Socket(copy.getAddress(), copy.getPort()));
            } catch (IOException down) {
                continue;
            }
        }
        return Optional.empty();
    }

    private static long pump(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            return from.getInputStream().transferTo(to.getOutputStream());
        }
    }
}
