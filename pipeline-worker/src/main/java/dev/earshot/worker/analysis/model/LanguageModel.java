package dev.earshot.worker.analysis.model;

import dev.earshot.embedding.Bundled;
import dev.earshot.embedding.ModelUnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetector;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;

/**
 * OpenNLP's detector of 103 languages, which always names one, held to answers that are clear. Its confidences grow
 * with the length of the text, so they are compared with each other and not with a threshold.
 */
public final class LanguageModel {
    private static final String ENGLISH = "eng";
    private static final double LEAD_OVER_RUNNER_UP = 1.2;
    /** Larger, because English that is called foreign loses its analysis. */
    private static final double LEAD_OVER_ENGLISH = 1.8;

    private final LanguageDetector detector;

    private LanguageModel(LanguageDetector detector) {
        this.detector = detector;
    }

    public static LanguageModel load() {
        try (InputStream model = Bundled.open("langdetect-183.bin")) {
            return new LanguageModel(new LanguageDetectorME(new LanguageDetectorModel(model)));
        } catch (IOException e) {
            throw new ModelUnavailableException("The language model cannot be read: " + e, e);
        }
    }

    /** An ISO 639-3 code, unless the text could well be in another language. */
    public Optional<String> identify(String text) {
        Language[] ranking = detector.predictLanguages(text);
        Language best = ranking[0];
        boolean rivalled = Arrays.stream(ranking)
                .skip(1)
                .anyMatch(rival -> best.getConfidence() < leadOver(rival) * rival.getConfidence());
        return rivalled ? Optional.empty() : Optional.of(best.getLang());
    }

    private static double leadOver(Language rival) {
        return rival.getLang().equals(ENGLISH) ? LEAD_OVER_ENGLISH : LEAD_OVER_RUNNER_UP;
    }
}
