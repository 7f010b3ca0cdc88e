package dev.earshot.launcher.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Short calls to the system's own tools. */
public final class Commands {
    private Commands() {}

    /** False also when the tool is not installed. */
    public static boolean succeeds(List<String> command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** Of several commands that run another command, the first that works on this machine. */
    public static Optional<List<String>> firstWorking(List<List<String>> wrappers) throws InterruptedException {
        for (List<String> wrapper : wrappers) {
            if (succeeds(wrapped(wrapper, List.of("true")))) {
                return Optional.of(wrapper);
            }
        }
        return Optional.empty();
    }

    public static List<String> wrapped(List<String> wrapper, List<String> command) {
        return Stream.concat(wrapper.stream(), command.stream()).toList();
    }
}
