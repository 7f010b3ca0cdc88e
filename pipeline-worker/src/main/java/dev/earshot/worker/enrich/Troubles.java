package dev.earshot.worker.enrich;

import dev.earshot.contracts.run.Report;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A run's warnings about enriching, one for each kind. Safe for many threads. */
public final class Troubles {

    private final Map<Trouble, String> warnings = new EnumMap<>(Trouble.class);

    /** Takes up the warnings of a run that resumes. */
    public Troubles(Report soFar) {
        for (Trouble trouble : Trouble.values()) {
            soFar.warnings().stream()
                    .filter(warning -> warning.startsWith(trouble.opening()))
                    .forEach(warning -> warnings.put(trouble, warning));
        }
    }

    public synchronized void note(Trouble trouble, String cause) {
        warnings.putIfAbsent(trouble, (trouble.opening() + " " + cause).strip());
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings.values());
    }
}
