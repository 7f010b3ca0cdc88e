package dev.earshot.research.agent;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.run.RunStatus;
import dev.earshot.research.desk.Deadline;
import dev.earshot.research.desk.Desk;

/** Waits for a run, for as long as the turn can spare. */
final class Runs {
    /** Short, so that a service that is stopping is noticed. */
    private static final int SECONDS_A_CALL = 5;

    private Runs() {}

    /** The run, ended or as it stands. */
    static JsonNode awaited(Desk desk, String path) {
        Deadline deadline = desk.deadline().earlierBy(Agent.TO_WRAP_UP);
        JsonNode run = desk.get(path);
        while (!hasEnded(run) && !deadline.hasPassed()) {
            run = desk.get(path + "?wait=" + SECONDS_A_CALL);
        }
        return run;
    }

    /** Its ids, counts and outcome. */
    static ObjectNode summaryOf(JsonNode run) {
        ObjectNode summary = run.<ObjectNode>deepCopy()
                .retain(
                        "id",
                        "run_id",
                        "dataset_id",
                        "audience_dataset_id",
                        "mentions_count",
                        "profile_count",
                        "report");
        summary.put("status", run.at("/status/type").asText());
        run.at("/status/steps")
                .valueStream()
                .filter(step -> step.hasNonNull("error_message"))
                .forEach(step -> summary.set("error_message", step.get("error_message")));
        return hasEnded(run)
                ? summary
                : summary.put("note", "It goes on in the background. Tell the user to ask again in a while.");
    }

    private static boolean hasEnded(JsonNode run) {
        return WireEnum.of(RunStatus.class, run.at("/status/type").asText()).hasEnded();
    }
}
