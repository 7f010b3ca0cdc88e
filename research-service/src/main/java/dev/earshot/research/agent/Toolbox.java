package dev.earshot.research.agent;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.kit.api.ApiException;
import dev.earshot.research.desk.Desk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the model's calls. Whatever is wrong with one goes back as its result, so that the model can correct it. */
final class Toolbox {
    private final List<Tool> tools;
    private final List<String> queries = new ArrayList<>();

    private record Failure(String code, String message) {}

    Toolbox(Desk desk, int maxCredits) {
        this.tools = Stream.of(
                        new PostTools(desk, queries::add).tools(),
                        new InsightTools(desk).tools(),
                        new CollectingTools(desk, maxCredits).tools())
                .flatMap(List::stream)
                .toList();
    }

    List<Dialogue.Tool> descriptions() {
        return tools.stream().map(Tool::description).toList();
    }

    /** What the model searched the posts for first, which is the nearest thing to its subject. */
    Optional<String> firstQuery() {
        return queries.stream().filter(query -> !query.isBlank()).findFirst();
    }

    Dialogue.Returned run(Dialogue.Call call, int maxLength) {
        try {
            return new Dialogue.Returned(
                    call,
                    Text.shortened(
                            Json.write(named(call.name()).call(call.arguments())), maxLength - Text.CUT_MARK.length()));
        } catch (ApiException refusal) {
            return refused(
                    call, refusal.code(), refusal.inOneSentence().replaceFirst("^body ", "The arguments' text "));
        }
    }

    static Dialogue.Returned refused(Dialogue.Call call, String code, String message) {
        return new Dialogue.Returned(call, Json.write(Map.of("error", new Failure(code, message))));
    }

    private Tool named(String name) {
        return tools.stream()
                .filter(tool -> tool.name().equals(name))
                .findFirst()
                .orElseThrow(() -> ApiException.notFound(
                        "unknown_tool",
                        "There is no such tool. There are "
                                + Text.listed(tools.stream().map(Tool::name).toList()) + "."));
    }
}
