package dev.earshot.launcher.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A child's output. The child writes straight to the file, so it neither waits for the launcher nor dies with it. */
public record LogFile(Path path) {
    private static final int TAIL_BYTES = 32 * 1024;
    private static final int TAIL_LINES = 25;

    /** The last lines, without the stack frames that would crowd out the messages. */
    public String tail() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(Math.max(0, Files.size(path) - TAIL_BYTES));
            List<String> lines = new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. \\d+ more).*"))
                    .map(line -> "  " + line)
                    .toList();
            return "The end of " + path + ":\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
        }
    }

    /** Copies and truncates, because the child keeps the file open. */
    void rotateBeyond(long bytes) throws IOException {
        if (Files.exists(path) && Files.size(path) > bytes) {
            Files.copy(path, path.resolveSibling(path.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            Files.write(path, new byte[0]);
        }
    }
}
