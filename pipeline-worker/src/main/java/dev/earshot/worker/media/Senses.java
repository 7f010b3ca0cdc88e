package dev.earshot.worker.media;

import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.enrich.Trouble;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.llm.Consultation;
import dev.earshot.worker.llm.Llm;
import dev.earshot.worker.llm.Transcriber;
import dev.earshot.worker.source.Errand;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The means that this worker has to look at pictures and to listen to videos. */
@Singleton
public class Senses {

    private final Downloads downloads;
    private final Llm llm;
    private final Tesseract tesseract;
    private final Transcriber transcriber;
    private final Languages languages;

    Senses(Downloads downloads, Llm llm, Tesseract tesseract, Transcriber transcriber, Languages languages) {
        this.downloads = downloads;
        this.llm = llm;
        this.tesseract = tesseract;
        this.transcriber = transcriber;
        this.languages = languages;
    }

    public Perceiver open(Errand errand, boolean look, boolean listen, Troubles troubles) {
        return new Perceiver(
                errand,
                look ? eyes(errand, troubles) : Optional.empty(),
                listen ? Optional.of(new Ears(downloads, transcriber.listenerFor(errand), troubles)) : Optional.empty(),
                languages);
    }

    private Optional<Eyes> eyes(Errand errand, Troubles troubles) {
        Optional<Consultation> model = llm.isConfigured() ? Optional.of(llm.consult(errand)) : Optional.empty();
        Optional<Tesseract> reader = Optional.of(tesseract).filter(Tesseract::isInstalled);
        if (model.isEmpty() && reader.isEmpty()) {
            troubles.note(
                    Trouble.NO_EYES,
                    "It needs a vision model (EARSHOT_LLM_PROVIDER), or Tesseract on the PATH or in EARSHOT_TESSERACT.");
            return Optional.empty();
        }
        return Optional.of(new Eyes(downloads, model, reader, troubles));
    }
}
