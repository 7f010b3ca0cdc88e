package dev.earshot.kit;

import com.github.ksuid.Ksuid;
import java.util.regex.Pattern;

/** An id is a prefix that says what it names, an underscore and a KSUID. */
public final class Ids {
    private static final Pattern FORM = Pattern.compile("[a-z]{1,8}_[0-9A-Za-z]{27}");

    private Ids() {}

    public static String next(String prefix) {
        return prefix + "_" + Ksuid.newKsuid();
    }

    /** Text of any other form names nothing, and need not reach a query or a URL. */
    public static boolean isWellFormed(String id) {
        return FORM.matcher(id).matches();
    }
}
