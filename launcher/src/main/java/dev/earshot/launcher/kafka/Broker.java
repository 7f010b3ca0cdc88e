package dev.earshot.launcher.kafka;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.Kafka;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The Kafka process: formats the storage on a first start, which saves a JVM, then runs Kafka's own main. */
public final class Broker {
    private Broker() {}

    public static void main(String[] arguments) throws Exception {
        Properties configuration = Utils.loadProps(arguments[0]);
        String storage = Path.of(configuration.getProperty("log.dirs"))
                .toAbsolutePath()
                .normalize()
                .toString();
        if (!Files.exists(Path.of(storage, "meta.properties"))) {
            new Formatter()
                    .setNodeId(Integer.parseInt(configuration.getProperty("node.id")))
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(storage)
                    .setMetadataLogDirectory(storage)
                    .setControllerListenerName(configuration.getProperty("controller.listener.names"))
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
        Kafka.main(arguments);
    }
}
