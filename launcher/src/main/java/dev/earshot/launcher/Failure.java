package dev.earshot.launcher;

/** Ends a command. The message is for the person who ran it, and is shown without a stack trace. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }
}
