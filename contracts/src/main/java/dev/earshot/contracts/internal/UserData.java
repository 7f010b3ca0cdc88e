package dev.earshot.contracts.internal;

/** What research-service keeps for one user. {@code DELETE path(userId)} removes it. */
public final class UserData {
    public static final String PATH = "/internal/v1/users";

    private UserData() {}

    public static String path(String userId) {
        return PATH + "/" + userId;
    }
}
