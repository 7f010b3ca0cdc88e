package dev.earshot.kit.sql;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import org.hibernate.reactive.mutiny.Mutiny;

/** Runs a statement in Panache's transaction, which the reactive client cannot join. */
public final class SessionSql {
    private SessionSql() {}

    /** Gives the number of rows changed. The statement's values must be texts and numbers. */
    public static Uni<Integer> update(Sql statement) {
        return Panache.getSession().chain(session -> {
            Mutiny.Query<?> query =
                    session.createNativeQuery(statement.numbered().replace('$', '?'));
            for (int i = 0; i < statement.values().size(); i++) {
                query.setParameter(i + 1, statement.values().get(i));
            }
            return query.executeUpdate();
        });
    }
}
