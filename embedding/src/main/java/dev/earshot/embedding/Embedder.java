package dev.earshot.embedding;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Map;

/** Places a passage in the space of e5-small-v2. Safe for many threads; each call uses only its own. */
public final class Embedder {
    public static final int DIMENSIONS = 384;

    private static final String MODEL = "e5-small-v2-q";
    private static final int MAX_TOKENS = 128;
    /** The prefix that the model's authors advise for embeddings used as features. */
    private static final String PREFIX = "query: ";

    /** Names everything that decides a vector, besides the passage. */
    public static final String NAME = MODEL + "-" + MAX_TOKENS;

    private final Tokenizer tokenizer;
    private final OrtEnvironment runtime;
    private final OrtSession session;

    private Embedder(Tokenizer tokenizer, OrtEnvironment runtime, OrtSession session) {
        this.tokenizer = tokenizer;
        this.runtime = runtime;
        this.session = session;
    }

    public static Embedder load() {
        Tokenizer tokenizer = Tokenizer.load(MODEL + "-tokenizer.json", MAX_TOKENS);
        try {
            OrtEnvironment runtime = OrtEnvironment.getEnvironment();
            runtime.setTelemetry(false);
            try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
                options.setIntraOpNumThreads(1);
                return new Embedder(tokenizer, runtime, runtime.createSession(Bundled.read(MODEL + ".onnx"), options));
            }
        } catch (IOException | OrtException | LinkageError e) {
            throw ModelUnavailableException.ofNativeLibrary("ONNX Runtime", e);
        }
    }

    /**
     * A vector of length 1. Passages are never batched: the quantised model scales its activations by the whole
     * input, so a vector would depend on its neighbours.
     */
    public float[] embed(Passage passage) {
        long[] ids = tokenizer.ids(PREFIX + passage.spelledOut());
        long[] everyToken = new long[ids.length];
        Arrays.fill(everyToken, 1);
        try (OnnxTensor tokens = tensor(ids);
                OnnxTensor mask = tensor(everyToken);
                OnnxTensor types = tensor(new long[ids.length]);
                OrtSession.Result result =
                        session.run(Map.of("input_ids", tokens, "attention_mask", mask, "token_type_ids", types))) {
            return meanDirection(((OnnxTensor) result.get(0)).getFloatBuffer());
        } catch (OrtException e) {
            throw new ModelUnavailableException("The embedding model failed: " + e.getMessage(), e);
        }
    }

    private OnnxTensor tensor(long[] row) throws OrtException {
        return OnnxTensor.createTensor(runtime, new long[][] {row});
    }

    private static float[] meanDirection(FloatBuffer tokenVectors) {
        float[] sum = new float[DIMENSIONS];
        float[] token = new float[DIMENSIONS];
        while (tokenVectors.hasRemaining()) {
            tokenVectors.get(token);
            for (int i = 0; i < DIMENSIONS; i++) {
                sum[i] += token[i];
            }
        }
        double squares = 0;
        for (float value : sum) {
            squares += value * value;
        }
        float length = (float) Math.sqrt(squares);
        for (int i = 0; i < DIMENSIONS; i++) {
            sum[i] /= length;
        }
        return sum;
    }
}
