package dev.earshot.kit;

import com.github.ksuid.Ksuid;
import java.util.regex.Pattern;

/** An id is a prefix that says what it names, an underscore and a KSUID. */
public final class Ids {
    private static final Pattern FORM = Pattern.compile("[a-z]{1,8}_[0-9A-Za-z]{27}");

    private static final String NONE = "none";

    private Ids() {}

    public static String next(String prefix) {
        return prefix + "_" + Ksuid.newKsuid();
    }

    /** For chats and their messages, whose ids have no prefix. */
    public static String nextBare() {
        return Ksuid.newKsuid().toString();
    }

    /** The id, or in place of text of another form one that names nothing, so that a route answers its own 404. */
    public static String forPath(String id) {
        return isWellFormed(id) ? id : NONE;
    }

    /** Text of any other form names nothing, and need not reach a query or a URL. */
    public static boolean isWellFormed(String id) {
        return FORM.matcher(id).matches();
    }
}
