package dev.earshot.kit.api;

/** The envelope of a successful answer. */
public record Reply<T>(String status, T data) {
    static final String SUCCESS = "success";

    public static <T> Reply<T> of(T data) {
        return new Reply<>(SUCCESS, data);
    }
}
