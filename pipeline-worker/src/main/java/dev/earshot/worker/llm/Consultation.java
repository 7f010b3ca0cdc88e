package dev.earshot.worker.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.source.Errand;

/** One run's questions of one kind to the LLM. Safe for many threads. */
public final class Consultation {

    private final Llm llm;
    private final Errand errand;
    private final Patience patience = new Patience();

    Consultation(Llm llm, Errand errand) {
        this.llm = llm;
        this.errand = errand;
    }

    public String engine() {
        return llm.name();
    }

    public JsonNode ask(Question question) throws LlmFailure {
        return llm.ask(errand, patience, question);
    }
}
