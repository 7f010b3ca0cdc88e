package dev.earshot.worker.analysis.names;

import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Tokens;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads an operator's names, as a text editor or a spreadsheet saves them. Names under no heading are brands. */
final class GazetteerFile {

    private static final int MAX_BYTES = 4 << 20;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private GazetteerFile() {}

    static List<PhraseBook.Entry> read(Path file) {
        String text = decode(file, bytesOf(file))
                .replaceAll("[;\\t]", ",")
                .replace("\"", "")
                .replaceAll("(?m),+ *$", "");
        return PhraseBook.parse(text, Gazetteer.BRANDS).stream()
                .map(entry -> checked(file, entry))
                .toList();
    }

    private static PhraseBook.Entry checked(Path file, PhraseBook.Entry entry) {
        String list = entry.list().toLowerCase(Locale.ROOT).replace("organizations", Gazetteer.ORGANISATIONS);
        if (!Gazetteer.OPERATORS_LISTS.contains(list)) {
            throw refusal(
                    file,
                    "has the heading [%s], which is not one of: %s"
                            .formatted(entry.list(), String.join(", ", Gazetteer.OPERATORS_LISTS)));
        }
        if (list.equals(Gazetteer.SHORT_BRANDS) && Tokens.of(entry.note()).isEmpty()) {
            throw refusal(
                    file,
                    "gives no full name for the short brand \"%s\". Write it as AA = American Airlines"
                            .formatted(entry.phrase()));
        }
        return new PhraseBook.Entry(list, entry.tokens(), false, entry.note());
    }

    private static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw refusal(file, "is larger than " + (MAX_BYTES >> 20) + " MiB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw refusal(file, "does not exist");
        } catch (IOException e) {
            throw refusal(file, "cannot be read: " + e.getMessage());
        }
    }

    private static String decode(Path file, byte[] bytes) {
        boolean isUtf16 = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        String text = new String(bytes, isUtf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (text.contains("\0")) {
            throw refusal(file, "is not plain text. Save it as UTF-8");
        }
        return text.contains("\uFFFD") && !isUtf16 ? new String(bytes, WESTERN) : text.replace("\uFEFF", "");
    }

    private static IllegalArgumentException refusal(Path file, String problem) {
        return new IllegalArgumentException("EARSHOT_GAZETTEER names " + file + ", which " + problem + ".");
    }
}
