package dev.earshot.worker.media;

import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads the writing in a picture with the Tesseract program, where that is installed. */
@Singleton
class Tesseract {

    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    /** It finds "words" in any photograph, but is seldom this sure of them. */
    private static final double SURE = 70;

    private static final int FEWEST_LETTERS = 6;
    private static final int TSV_COLUMNS = 12;

    private final String command;
    private final String languages;
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    Tesseract(
            @ConfigProperty(name = "earshot.tesseract") String command,
            @ConfigProperty(name = "earshot.tesseract-languages") String languages) {
        this.command = command;
        this.languages = languages;
    }

    boolean isInstalled() {
        try {
            run(List.of(command, "--version"), new byte[0]);
            return true;
        } catch (Refusal missing) {
            return false;
        }
    }

    /**
     * Empty when there is no writing. The file must be known to be a picture: Tesseract takes anything else for a list of
     * files to open.
     */
    String read(byte[] picture) throws Refusal {
        try {
            cores.acquire();
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        }
        try {
            Optional<byte[]> lettering = WhiteLettering.of(picture);
            String plain = recognise(picture);
            String white = lettering.isPresent() ? recognise(lettering.get()) : "";
            return white.length() > plain.length() ? white : plain;
        } finally {
            cores.release();
        }
    }

    private String recognise(byte[] picture) throws Refusal {
        Map<String, StringJoiner> paragraphs = new LinkedHashMap<>();
        for (String line : run(List.of(command, "stdin", "stdout", "-l", languages, "tsv"), picture)
                .lines()
                .toList()) {
            String[] cells = line.split("\t", -1);
            if (cells.length == TSV_COLUMNS
                    && cells[10].matches("[\\d.]+")
                    && Double.parseDouble(cells[10]) >= SURE
                    && !cells[11].isBlank()) {
                paragraphs
                        .computeIfAbsent(cells[2] + "/" + cells[3], block -> new StringJoiner(" "))
                        .add(cells[11].strip());
            }
        }
        return paragraphs.values().stream()
                .map(StringJoiner::toString)
                .filter(text ->
                        text.codePoints().filter(Character::isLetterOrDigit).count() >= FEWEST_LETTERS)
                .collect(Collectors.joining("\n"));
    }

    /** Through files, so that neither side can wait on a full pipe. */
    private static String run(List<String> arguments, byte[] input) throws Refusal {
        try {
            Path folder = Files.createTempDirectory("earshot-ocr");
            try {
                return run(arguments, Files.write(folder.resolve("in"), input), folder.resolve("out"));
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw Refusal.failed("Tesseract could not be run.");
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        }
    }

    private static String run(List<String> arguments, Path in, Path out)
            throws IOException, InterruptedException, Refusal {
        var builder = new ProcessBuilder(arguments)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(Redirect.DISCARD);
        // It reads strangers' files, and has no need of the worker's credentials.
        builder.environment().keySet().retainAll(Set.of("PATH", "TESSDATA_PREFIX", "LD_LIBRARY_PATH"));
        builder.environment().put("OMP_THREAD_LIMIT", "1");
        Process process = builder.start();
        try {
            if (!process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
                throw Refusal.failed("Tesseract failed on one, or lacks a language of EARSHOT_TESSERACT_LANGUAGES.");
            }
            return new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
        } finally {
            process.destroyForcibly();
        }
    }
}
