package dev.earshot.kit.outside;

/** An outside call that got no usable answer. Its message is fit for a report: it names the host, and no secret. */
public final class OutsideException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean worthRetrying;

    OutsideException(String message, boolean worthRetrying) {
        super(message);
        this.worthRetrying = worthRetrying;
    }

    public boolean isWorthRetrying() {
        return worthRetrying;
    }
}
