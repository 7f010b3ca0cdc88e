package dev.earshot.launcher.kafka;

import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.process.Jvm;
import dev.earshot.launcher.process.Program;
import dev.earshot.launcher.process.Role;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** A single-node Kafka in a JVM of its own. Both of its listeners are on loopback, and each has its own password. */
public final class EmbeddedKafka {
    public static final String NAME = "kafka";

    private static final String HOST = "127.0.0.1";
    private static final int HEAP_MEGABYTES = 384;

    private final DataFolder folder;
    private final Listener broker;
    private final Listener controller;

    public record Listener(int port, String password) {
        String address() {
            return HOST + ":" + port;
        }

        String clientLogin() {
            return login("");
        }

        /** The node is also a client of its own listeners. */
        String serverLogin() {
            return login(" user_earshot=\"" + password + "\"");
        }

        private String login(String accounts) {
            return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"earshot\" password=\""
                    + password + "\"" + accounts + ";";
        }
    }

    public EmbeddedKafka(DataFolder folder, Listener broker, Listener controller) {
        this.folder = folder;
        this.broker = broker;
        this.controller = controller;
    }

    public Map<String, String> clientSettings() {
        return Map.of(
                "KAFKA_BOOTSTRAP_SERVERS",
                broker.address(),
                "KAFKA_SECURITY_PROTOCOL",
                "SASL_PLAINTEXT",
                "KAFKA_SASL_MECHANISM",
                "PLAIN",
                "KAFKA_SASL_JAAS_CONFIG",
                broker.clientLogin());
    }

    public Program prepare(Map<String, String> environment) throws IOException {
        Path file = folder.run().resolve("kafka.properties");
        StringWriter text = new StringWriter();
        configuration().store(text, "Written at each start");
        PrivateFiles.write(file, text.toString());
        String classPath =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString();
        List<String> arguments = List.of("-cp", classPath, Broker.class.getName(), file.toString());
        return new Program(NAME, Role.BROKER, Jvm.command(HEAP_MEGABYTES, folder.tmp(), arguments), environment);
    }

    /** The broker opens its port only when it can serve. */
    public boolean acceptsConnections() {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), broker.port()), 1000);
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    private Properties configuration() throws IOException {
        Properties properties = new Properties();
        try (InputStream fixed = EmbeddedKafka.class.getResourceAsStream("broker.properties")) {
            properties.load(fixed);
        }
        // Relative to the working directory: Kafka would split a full path at any comma in it.
        properties.setProperty(
                "log.dirs", folder.run().relativize(folder.kafka()).toString());
        properties.setProperty("listeners", "BROKER://" + broker.address() + ",CONTROLLER://" + controller.address());
        properties.setProperty("controller.quorum.voters", "1@" + controller.address());
        properties.setProperty("listener.name.broker.plain.sasl.jaas.config", broker.serverLogin());
        properties.setProperty("listener.name.controller.plain.sasl.jaas.config", controller.serverLogin());
        return properties;
    }
}
