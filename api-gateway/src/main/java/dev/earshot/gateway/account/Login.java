package dev.earshot.gateway.account;

import dev.earshot.kit.api.Input;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a new user will sign in with. */
record Login(String email, String password) {
    static final int LONGEST_PASSWORD = 255;

    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

    static Login read(Input body) {
        String email = normalised(body.get("email").text(3, 254));
        if (!EMAIL.matcher(email).matches()) {
            throw body.get("email").invalid("must be an e-mail address");
        }
        return new Login(email, newPassword(body.get("password")));
    }

    static String newPassword(Input field) {
        return field.text(8, LONGEST_PASSWORD);
    }

    static String normalised(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return email;
    }
}
