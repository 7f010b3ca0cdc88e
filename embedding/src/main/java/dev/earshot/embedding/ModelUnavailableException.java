package dev.earshot.embedding;

/** A local model cannot run on this machine. The message is fit to show to a user. */
public class ModelUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ModelUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }

    static ModelUnavailableException ofNativeLibrary(String library, Throwable cause) {
        return new ModelUnavailableException(
                """
                Local analysis is unavailable: the native %s did not load on %s (%s). It runs on Linux with glibc, \
                on Windows and on macOS with Apple silicon, but not on Intel macOS, and it must be able to write \
                and execute files in %s (java.io.tmpdir). Runs without content_analysis_actions, and search by keyword, still work.""".formatted(
                                library,
                                System.getProperty("os.name"),
                                System.getProperty("os.arch"),
                                System.getProperty("java.io.tmpdir")),
                cause);
    }
}
