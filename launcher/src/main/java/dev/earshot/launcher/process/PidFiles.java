package dev.earshot.launcher.process;

import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Who is running. {@code NAME.pid} is for people and scripts. {@code NAME.process} lets the next launcher recognise a
 * process that outlived this one: an id alone may since have gone to a stranger, and a copied folder names processes
 * that belong to the original.
 */
final class PidFiles {
    private static final Pattern IDENTITY = Pattern.compile("(SERVICE|BROKER|DATABASE) (\\d{1,18}) (\\d{1,18}) (.+)");

    /** Linux derives start times from the boot time, which it rounds to a second. */
    private static final long TOLERANCE_MILLIS = 2000;

    private final DataFolder folder;

    PidFiles(DataFolder folder) {
        this.folder = folder;
    }

    void record(String name, Running process) throws IOException {
        long pid = process.handle().pid();
        PrivateFiles.write(
                folder.run().resolve(name + ".process"),
                process.role() + " " + pid + " " + startMillis(process.handle()) + " " + folderKey() + "\n");
        PrivateFiles.write(folder.run().resolve(name + ".pid"), pid + "\n");
    }

    List<Running> stillRunning() throws IOException {
        List<Running> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.run(), "*.process")) {
            for (Path file : files) {
                recognise(Files.readString(file).strip()).ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Running> recognise(String recorded) throws IOException {
        Matcher identity = IDENTITY.matcher(recorded);
        if (!identity.matches() || !identity.group(4).equals(folderKey())) {
            return Optional.empty();
        }
        long started = Long.parseLong(identity.group(3));
        return ProcessHandle.of(Long.parseLong(identity.group(2)))
                .filter(handle -> started > 0 && Math.abs(startMillis(handle) - started) <= TOLERANCE_MILLIS)
                .map(handle -> new Running(Role.valueOf(identity.group(1)), handle));
    }

    /** Device and inode, which a rename keeps and a copy does not. */
    private String folderKey() throws IOException {
        return String.valueOf(
                Files.readAttributes(folder.root(), BasicFileAttributes.class).fileKey());
    }

    private static long startMillis(ProcessHandle handle) {
        return handle.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }
}
