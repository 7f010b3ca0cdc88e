package dev.earshot.worker.analysis.names;

import dev.earshot.embedding.Bundled;
import dev.earshot.embedding.ModelUnavailableException;
import dev.earshot.worker.analysis.text.Usage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** What is learnt from public texts about names: how English uses each word, and the tagger that builds on that. */
public record NameModel(Usage english, NameTagger tagger) {

    public static final String FILE = "names.bin";

    public static NameModel load() {
        try (var in = new DataInputStream(new GZIPInputStream(Bundled.open("models/" + FILE)))) {
            return new NameModel(Usage.read(in), NameTagger.read(in));
        } catch (IOException e) {
            throw new ModelUnavailableException("The model of names cannot be read: " + e, e);
        }
    }

    public byte[] toBytes() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            english.write(out);
            tagger.write(out);
        }
        return bytes.toByteArray();
    }
}
