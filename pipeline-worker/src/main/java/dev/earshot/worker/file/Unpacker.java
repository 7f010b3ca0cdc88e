package dev.earshot.worker.file;

import dev.earshot.contracts.Text;
import dev.earshot.worker.file.archive.Compression;
import dev.earshot.worker.file.archive.LargeWindow;
import dev.earshot.worker.file.archive.Zip;
import dev.earshot.worker.file.format.Document;
import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Scratch;
import dev.earshot.worker.file.stream.Stored;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.file.xlsx.Workbook;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents in one uploaded file, going by their content. Everything is measured first, so
 * an archive that expands too far is refused before any of it is stored.
 */
final class Unpacker implements Closeable {
    private static final int MAGIC_BYTES = 16;
    private static final int MAX_LAYERS = 4;
    private static final int MAX_ENTRIES = 50_000;
    private static final int MAX_NAME_LENGTH = 255;
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(?i)(^|/)(__MACOSX/|\\._[^/]*$|\\.DS_Store$|Thumbs\\.db$|desktop\\.ini$|~\\$[^/]*$)");

    /** Prose under a heading such as "Description" cannot be told from a table of one column, except by its name. */
    private static final Pattern NOTES =
            Pattern.compile("(?i)(^|/)(read_?me|licen[cs]e|copying|changelog|notice)(\\.txt)?$|\\.(md|markdown|rst)$");

    /** Each is a zip with this entry. */
    private static final List<String> OTHER_DOCUMENTS =
            List.of("[Content_Types].xml", "mimetype", "Index/Document.iwa");

    private final long maxExpandedBytes;
    private final LargeWindow largeWindow;
    private final @Nullable Charset encoding;
    private final Scratch scratch = new Scratch();
    private final Deque<Document> documents = new ArrayDeque<>();
    private long expandedBytes;
    private int entries;

    /** @param inLargeWindow whether reading it holds the worker's large window, which a layer within it cannot have too */
    private record Layer(String name, Bytes bytes, int depth, boolean inLargeWindow, boolean hasNeighbours) {}

    Unpacker(long maxExpandedBytes, LargeWindow largeWindow, @Nullable Charset encoding) {
        this.maxExpandedBytes = maxExpandedBytes;
        this.largeWindow = largeWindow;
        this.encoding = encoding;
    }

    /** At least one, and the same ones in the same order each time. They can be read until this is closed. */
    Deque<Document> documentsOf(String name, Stored file) throws IOException {
        try {
            add(new Layer(name, file, 0, false, false));
        } catch (UnreadableFile.PastLimit refusal) {
            documents.clear();
            documents.add(Document.unreadable(name, refusal));
        }
        if (documents.isEmpty()) {
            documents.add(Document.unreadable(name, new UnreadableFile("it holds no files or sheets")));
        }
        return documents;
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private void add(Layer layer) throws IOException {
        try {
            byte[] start = layer.bytes().start(MAGIC_BYTES);
            Optional<Compression> compression = Compression.of(start);
            if (compression.isEmpty() && !Zip.isOne(start)) {
                documents.add(Document.ofFile(layer.name(), layer.bytes(), encoding, layer.hasNeighbours()));
            } else if (layer.depth() == MAX_LAYERS) {
                throw new UnreadableFile("it is packed more than " + MAX_LAYERS + " times over; unpack it first");
            } else if (compression.isPresent()) {
                addCompressed(layer, compression.get());
            } else {
                addZip(layer);
            }
        } catch (UnreadableFile.PastLimit ofTheWholeFile) {
            throw ofTheWholeFile;
        } catch (UnreadableFile fault) {
            documents.add(Document.unreadable(layer.name(), fault));
        }
    }

    private void addCompressed(Layer packed, Compression compression) throws IOException {
        boolean large = !packed.inLargeWindow() && compression.needsLargeWindow(packed.bytes());
        Bytes expanded = large
                ? compression.expandInLargeWindow(packed.bytes(), largeWindow)
                : compression.expand(packed.bytes());
        measure(expanded);
        add(new Layer(
                packed.name(), expanded, packed.depth() + 1, large || packed.inLargeWindow(), packed.hasNeighbours()));
    }

    private void addZip(Layer packed) throws IOException {
        Zip zip = Zip.open(packed.bytes() instanceof Stored stored ? stored : copyOf(packed.bytes()));
        for (Zip.Entry entry : zip.entries()) {
            charge(entry.size());
            if (++entries > MAX_ENTRIES) {
                throw new UnreadableFile.PastLimit("it holds more than " + MAX_ENTRIES + " files; split the archive");
            }
        }
        if (Workbook.isOne(zip)) {
            Workbook.sheetsOf(zip, scratch).forEach(sheet -> addSheet(nameWithin(packed, sheet.name()), sheet));
        } else if (OTHER_DOCUMENTS.stream().anyMatch(name -> zip.find(name).isPresent())) {
            throw new UnreadableFile.OtherKind("it is an office document other than xlsx; save it as xlsx or CSV");
        } else {
            addFiles(packed, zip);
        }
    }

    private void addFiles(Layer packed, Zip zip) throws IOException {
        List<Zip.Entry> files = zip.entries().stream()
                .filter(entry -> !SYSTEM_FILE.matcher(entry.name()).find())
                .toList();
        for (Zip.Entry file : files) {
            String name = nameWithin(packed, file.name());
            if (NOTES.matcher(file.name()).find()) {
                documents.add(
                        Document.unreadable(name, new UnreadableFile.OtherKind("it is a note on the other files")));
            } else {
                add(new Layer(name, file.content(), packed.depth() + 1, false, files.size() > 1));
            }
        }
    }

    private void addSheet(String name, Workbook.Sheet sheet) {
        documents.add(
                sheet.hidden()
                        ? Document.unreadable(name, new UnreadableFile.OtherKind("it is a hidden sheet"))
                        : Document.ofSheet(name, sheet.grid()));
    }

    private Stored copyOf(Bytes bytes) throws IOException {
        try (InputStream in = bytes.open()) {
            return scratch.keep(in::transferTo);
        }
    }

    private void measure(Bytes bytes) throws IOException {
        byte[] block = new byte[1 << 16];
        try (InputStream in = bytes.open()) {
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                charge(count);
            }
        } catch (UnreadableFile.PastLimit refusal) {
            throw refusal;
        } catch (UnreadableFile damage) {
            // What comes before the damage is still to be read.
        }
    }

    private void charge(long bytes) throws UnreadableFile {
        if (bytes < 0 || bytes > maxExpandedBytes - expandedBytes) {
            throw new UnreadableFile.PastLimit("it expands to more than the limit of " + maxExpandedBytes
                    + " bytes, which EARSHOT_MAX_EXPANDED_SIZE sets");
        }
        expandedBytes += bytes;
    }

    private static String nameWithin(Layer archive, String name) {
        return archive.name() + "/" + Text.cut(name, MAX_NAME_LENGTH);
    }
}
