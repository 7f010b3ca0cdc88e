package dev.earshot.kit;

import io.smallrye.mutiny.Uni;
import org.jboss.logging.Logger;

/** Work that a timer repeats, and that an outage only puts off. */
public final class Chores {
    public static final String PURGE_EVERY = "${earshot.purge-every}";

    private static final Logger LOG = Logger.getLogger(Chores.class);

    private Chores() {}

    /** The log calls the work by its name, such as "Purging old uploads". */
    public static Uni<Void> run(String what, Uni<?> work) {
        return work.replaceWithVoid()
                .onFailure(Outage::caused)
                .invoke(failure -> LOG.warnf("%s is put off: %s", what, failure.toString()))
                .onFailure(Outage::caused)
                .recoverWithNull();
    }
}
