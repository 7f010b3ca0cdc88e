package dev.earshot.worker.llm;

import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.kit.api.ApiException;
import dev.earshot.worker.job.InternalRoutes;
import dev.earshot.worker.source.Errand;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Where the assistant has the LLM asked. */
@Singleton
class DialogueRoute {
    private final Llm llm;
    private final Clock clock;

    DialogueRoute(Llm llm, Clock clock) {
        this.llm = llm;
        this.clock = clock;
    }

    void install(@Observes Router router) {
        InternalRoutes.onPost(router, Dialogue.PATH, Dialogue.class, (accountId, dialogue) -> next(dialogue));
    }

    private Dialogue.Move next(Dialogue dialogue) {
        try {
            return new Dialogue.Move(
                    llm.continued(Errand.within("dialogue", dialogue.patience(), clock), dialogue), llm.name());
        } catch (LlmFailure failure) {
            throw new ApiException(502, "llm_failed", failure.detail());
        }
    }
}
