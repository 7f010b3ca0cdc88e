package dev.earshot.kit.outside;

/** An outside call that got no usable answer. Its message is fit for a report: it names the host, and no secret. */
public final class OutsideException extends Exception {
    private static final long serialVersionUID = 1;

    public enum Kind {
        /** Earshot's own settings forbid the call, so it was not made. */
        FORBIDDEN,
        /** No connection was made, so the server has not seen the request. */
        UNREACHED,
        /** The server may have acted on the request. */
        BROKEN,
        /** The answer was too slow or too large, and would be again. */
        EXCESSIVE
    }

    private final Kind kind;

    OutsideException(String message, Kind kind) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isWorthRetrying() {
        return kind == Kind.UNREACHED || kind == Kind.BROKEN;
    }
}
