package dev.earshot.worker.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.worker.source.Errand;
import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.request.ChatRequest;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** The operator's LLM, if there is one. Its calls block. */
@Singleton
public class Llm {

    private static final Logger LOG = Logger.getLogger(Llm.class);

    private final LlmSettings settings;
    private final ChatModels factory;
    private final Attempts attempts;

    /** Apart from the runs' calls, so that a person does not wait behind those. */
    private final Attempts turns;

    private final Map<String, ChatModel> models = new HashMap<>();

    /** Those that refused a request with a schema and took it without. */
    private final Set<String> withoutSchemas = ConcurrentHashMap.newKeySet();

    public Llm(LlmSettings settings, OutsideClient client) {
        this.settings = settings;
        this.factory = new ChatModels(settings, client);
        this.attempts = new Attempts(settings.concurrency());
        this.turns = new Attempts(settings.concurrency());
    }

    public boolean isConfigured() {
        return settings.provider().isPresent();
    }

    /** What results name as their engine. */
    public String name() {
        return settings.model().orElse("llm").strip();
    }

    /** One run's questions of one kind. */
    public Consultation consult(Errand errand) {
        return new Consultation(this, errand);
    }

    /** What the model says or calls next. */
    public Dialogue.Said continued(Errand errand, Dialogue dialogue) throws LlmFailure {
        ChatModel model = modelNamed(required(settings.model()));
        ChatRequest request = Dialogues.toRequest(dialogue);
        return turns.make(errand, new Patience(), () -> Dialogues.read(chat(model, request)));
    }

    JsonNode ask(Errand errand, Patience patience, Question question) throws LlmFailure {
        String name = required(
                settings.visionModel().filter(any -> question.picture() != null).or(settings::model));
        ChatModel model = modelNamed(name);
        return attempts.make(
                errand,
                patience,
                () -> question.read(chatAsItCan(name, model, question).text()));
    }

    private static String required(Optional<String> model) throws LlmFailure {
        return model.orElseThrow(() -> new LlmFailure(LlmFailure.Kind.SET_UP, "EARSHOT_LLM_MODEL is not set."))
                .strip();
    }

    private synchronized ChatModel modelNamed(String name) throws LlmFailure {
        ChatModel model = models.containsKey(name) ? models.get(name) : factory.named(name);
        models.put(name, model);
        return model;
    }

    private AiMessage chatAsItCan(String name, ChatModel model, Question question) throws LlmFailure {
        if (withoutSchemas.contains(name)) {
            return chat(model, question.toRequest(false));
        }
        try {
            return chat(model, question.toRequest(true));
        } catch (LlmFailure failure) {
            if (failure.kind() != LlmFailure.Kind.REJECTED) {
                throw failure;
            }
            AiMessage answer = chat(model, question.toRequest(false));
            withoutSchemas.add(name);
            return answer;
        }
    }

    private static AiMessage chat(ChatModel model, ChatRequest request) throws LlmFailure {
        try {
            return model.chat(request).aiMessage();
        } catch (GuardedHttp.Failed failed) {
            throw failed.failure();
        } catch (RuntimeException unreadable) {
            // Only its class: the message may quote the answer.
            LOG.warnf(
                    "The LLM's answer could not be read: %s",
                    unreadable.getClass().getName());
            throw LlmFailure.useless(
                    "Its server gave no chat answer. Check EARSHOT_LLM_PROVIDER and EARSHOT_LLM_BASE_URL.");
        }
    }
}
