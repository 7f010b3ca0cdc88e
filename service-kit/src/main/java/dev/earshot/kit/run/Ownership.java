package dev.earshot.kit.run;

import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.api.ApiException;

/**
 * What sets one owner of runs apart from another. Each such service produces one.
 *
 * @param noun its container as error codes spell it, such as {@code audience_dataset}
 * @param oneRunAtATime whether a container refuses a run while another is unfinished
 */
public record Ownership(RunOwner owner, String noun, String containerPrefix, String runPrefix, boolean oneRunAtATime) {
    public String label() {
        return noun.replace('_', ' ');
    }

    public ApiException containerNotFound() {
        return ApiException.notFound(noun + "_not_found", capitalizedLabel() + " not found");
    }

    public Ending endingByDeletion() {
        return Ending.failed("The run's " + label() + " was deleted.");
    }

    ApiException runNotFound() {
        return ApiException.notFound(noun + "_run_not_found", capitalizedLabel() + " run not found");
    }

    ApiException alreadyInFlight() {
        return new ApiException(
                409,
                noun + "_run_already_in_flight",
                "This " + label() + " has an unfinished run. Start the next one when it has ended.");
    }

    private String capitalizedLabel() {
        return Character.toUpperCase(label().charAt(0)) + label().substring(1);
    }
}
