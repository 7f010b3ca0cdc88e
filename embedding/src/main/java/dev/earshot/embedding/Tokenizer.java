package dev.earshot.embedding;

import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.djl.util.Utils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Turns text into the embedding model's token ids. No other class may touch DJL: see the static block. */
final class Tokenizer {
    static {
        // Without these two, DJL reads cloud instance metadata and calls home.
        System.setProperty("ai.djl.offline", "true");
        System.setProperty("OPT_OUT_TRACKING", "true");
        // On a machine with CUDA it would otherwise want to download another build of itself.
        System.setProperty("RUST_FLAVOR", "cpu");
    }

    private final HuggingFaceTokenizer tokenizer;

    private Tokenizer(HuggingFaceTokenizer tokenizer) {
        this.tokenizer = tokenizer;
    }

    static synchronized Tokenizer load(String resource, int maxTokens) {
        Map<String, String> options =
                Map.of("padding", "false", "truncation", "true", "maxLength", Integer.toString(maxTokens));
        try (InputStream vocabulary = Bundled.open(resource)) {
            // DJL's own choice is the home directory, which may be read-only, or else a path that others can guess.
            Path unpacked = Files.createTempDirectory("earshot-tokenizer");
            System.setProperty("ENGINE_CACHE_DIR", unpacked.toString());
            try {
                return new Tokenizer(HuggingFaceTokenizer.newInstance(vocabulary, options));
            } finally {
                Utils.deleteQuietly(unpacked);
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            throw ModelUnavailableException.ofNativeLibrary("tokenizer", e);
        }
    }

    long[] ids(String text) {
        return tokenizer.encode(text).getIds();
    }
}
