package dev.earshot.datasets.search;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import dev.earshot.kit.sql.Sql;
import dev.earshot.kit.text.Words;
import java.util.List;

/** How words are stored with a mention, and the conditions that find them there. */
public final class Keywords {
    /** PostgreSQL's limit for the stems of one text is 1 MB. */
    private static final int MAX_SEARCHED_LENGTH = 100_000;

    private Keywords() {}

    /** The {@code words} column. A line break keeps a phrase from spanning title and text. */
    public static String searchableWords(Post post) {
        String text = spaced(Words.of(Text.cut(post.text(), MAX_SEARCHED_LENGTH)));
        String title = post.title() == null ? "" : spaced(Words.of(Text.cut(post.title(), MAX_SEARCHED_LENGTH))) + "\n";
        return Text.cut(title + text, MAX_SEARCHED_LENGTH);
    }

    /** What follows a post's own words in that column. */
    public static String searchableWords(Perception perception) {
        return "\n" + spaced(Words.of(Text.cut(perception.text(), MAX_SEARCHED_LENGTH / 2)));
    }

    /** The words side by side, as they are. Their stems narrow it down by index, unless they have none, as emoji do. */
    public static Sql holdsPhrase(List<String> words) {
        return Sql.of(
                "strpos(m.words, ?) > 0 AND (numnode(?) = 0 OR ?)", spaced(words), stemsOf(words), holdsStems(words));
    }

    /** Every word, anywhere and in any of its forms. */
    public static Sql holdsStems(List<String> words) {
        return Sql.of("m.stems @@ ?", stemsOf(words));
    }

    private static Sql stemsOf(List<String> words) {
        return Sql.of("plainto_tsquery('stems', ?)", String.join(" ", words));
    }

    static String spaced(List<String> words) {
        return " " + String.join(" ", words) + " ";
    }
}
