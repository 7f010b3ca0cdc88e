package dev.earshot.launcher.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line of a child JVM, tuned so that half a dozen start quickly side by side on a small machine. */
public final class Jvm {
    private Jvm() {}

    public static List<String> command(int heapMegabytes, Path tmp, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // That level's own 48 MB can fill up, and then nothing more is compiled.
                "-XX:ReservedCodeCacheSize=128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Xss512k",
                "-Xms32m",
                // Or loading the classes sets off one full collection after another.
                "-XX:MetaspaceSize=128m",
                "-Xmx" + heapMegabytes + "m",
                "-Dfile.encoding=UTF-8",
                "-Djava.io.tmpdir=" + tmp));
        command.addAll(arguments);
        return List.copyOf(command);
    }
}
