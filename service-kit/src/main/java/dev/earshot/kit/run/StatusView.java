package dev.earshot.kit.run;

import dev.earshot.contracts.run.RunStatus;
import dev.earshot.contracts.run.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's {@code status}: its completed steps and, when it failed, the step that it failed in. */
public record StatusView(RunStatus type, List<StepView> steps) {
    public record StepView(
            String name,
            @Nullable Long completedAt,
            @Nullable String errorMessage) {}

    public static StatusView of(Run run) {
        List<StepView> steps = new ArrayList<>();
        String failing = run.error() == null ? null : failingStep(run);
        for (Step step : run.state().steps()) {
            if (!step.name().equals(failing)) {
                steps.add(new StepView(step.name(), step.completedAt().getEpochSecond(), null));
            }
        }
        if (failing != null) {
            steps.add(new StepView(failing, null, run.error()));
        }
        return new StatusView(run.status(), steps);
    }

    private static String failingStep(Run run) {
        List<String> all = run.plan().kind().steps();
        return all.stream()
                .filter(name -> !run.state().hasCompleted(name))
                .findFirst()
                .orElse(all.get(all.size() - 1));
    }
}
