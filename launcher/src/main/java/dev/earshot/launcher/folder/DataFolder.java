package dev.earshot.launcher.folder;

import java.nio.file.Path;
import java.util.List;

/** Where everything lies in a stack's data folder. */
public record DataFolder(Path root) {
    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public Path lock() {
        return root.resolve("earshot.lock");
    }

    public Path adminToken() {
        return root.resolve("admin-token");
    }

    /** The first account's key, which client commands use unless given another. */
    public Path apiKey() {
        return root.resolve("api-key");
    }

    public Path secrets() {
        return root.resolve("secrets");
    }

    public Path postgres() {
        return root.resolve("postgres");
    }

    /** PostgreSQL's data. */
    public Path cluster() {
        return postgres().resolve("data");
    }

    /** Where a restore keeps what it replaces. */
    public Path replaced() {
        return postgres().resolve("replaced");
    }

    public Path kafka() {
        return root.resolve("kafka");
    }

    public Path logs() {
        return root.resolve("logs");
    }

    public Path tmp() {
        return root.resolve("tmp");
    }

    public Path run() {
        return root.resolve("run");
    }

    /** Holds the gateway's address while the stack runs. */
    public Path url() {
        return run().resolve("url");
    }

    List<Path> subfolders() {
        return List.of(secrets(), postgres(), kafka(), logs(), tmp(), run());
    }
}
