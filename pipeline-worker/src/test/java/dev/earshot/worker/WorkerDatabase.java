package dev.earshot.worker;

import dev.earshot.worker.job.Database;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** One real PostgreSQL with the workers' tables, for all tests of this module. It stops when the JVM does. */
public final class WorkerDatabase {
    private static Database database;

    private WorkerDatabase() {}

    public static synchronized Database emptied() {
        if (database == null) {
            database = start();
        }
        database.update("DELETE FROM rate_budget");
        database.update("DELETE FROM apify_launch");
        return database;
    }

    private static Database start() {
        try {
            DataSource source = EmbeddedPostgres.start().getPostgresDatabase();
            Flyway.configure().dataSource(source).load().migrate();
            return new Database(source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
