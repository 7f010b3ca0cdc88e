package dev.earshot.contracts.post;

/** Names a post. Within an account it is one mention, however many datasets hold it. */
public record PostRef(Source source, String id) {
    /** Ids and user names are keys of an index, so whoever reads a longer one must skip its record. */
    public static final int MAX_ID_LENGTH = 300;
}
