package dev.earshot.system;

import dev.earshot.system.llm.ScriptedLlm;
import dev.earshot.system.llm.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Starts a stack that has an LLM and stands behind a reverse proxy. A worker reads the provider from a file when it starts. */
record AgentStack(Path providerFile) {
    static final String PUBLIC_URL = "https://earshot.example/listen";

    Stack start(ScriptedLlm llm) throws IOException {
        choose(Wire.OPENAI);
        return Stack.start(Map.of(
                "EARSHOT_JAVA_OPTIONS",
                "-Dquarkus.config.locations=" + providerFile.toUri(),
                "EARSHOT_LLM_BASE_URL",
                llm.url(),
                "EARSHOT_LLM_API_KEY",
                "llm-key-of-the-tests",
                "EARSHOT_LLM_MODEL",
                "model-1",
                "EARSHOT_ASSISTANT_MAX_CREDITS",
                "100",
                "EARSHOT_PUBLIC_URL",
                PUBLIC_URL + "/"));
    }

    void choose(Wire provider) throws IOException {
        Files.writeString(
                providerFile, "earshot.llm.provider=" + provider.name().toLowerCase(Locale.ROOT));
    }
}
