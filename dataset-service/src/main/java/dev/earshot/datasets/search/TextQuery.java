package dev.earshot.datasets.search;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import dev.earshot.kit.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A {@code q}: words, "quoted phrases", and either after a minus to rule it out.
 *
 * @param text without what is ruled out
 */
public record TextQuery(String text, Mode mode, List<Term> wanted, List<Term> unwanted) {

    private static final int MAX_LENGTH = 1000;
    private static final int MAX_TERMS = 100;
    private static final Pattern TERM = Pattern.compile("(?U)(-)?(?:[\"“]([^\"”]*)[\"”]|(\\S+))");

    public enum Mode implements WireEnum {
        KEYWORD,
        SEMANTIC,
        HYBRID
    }

    /** An exact term's words must stand side by side as they are, and not in any form */
    public record Term(List<String> words, boolean exact, boolean quoted) {

        Sql isHeld() {
            return exact ? Keywords.holdsPhrase(words) : Keywords.holdsStems(words);
        }
    }

    /** Empty when {@code q} is absent or blank. */
    public static Optional<TextQuery> read(Input body) {
        Mode mode = body.get("search_mode")
                .optional(name -> name.choice(Mode.class))
                .orElse(Mode.HYBRID);
        Input field = body.get("q");
        Optional<TextQuery> query = field.optional(q -> q.text(0, MAX_LENGTH))
                .filter(q -> !q.isBlank())
                .map(q -> parse(q, mode));
        if (query.filter(q -> q.wanted().size() + q.unwanted().size() > MAX_TERMS)
                .isPresent()) {
            throw field.invalid("must have " + MAX_TERMS + " words at most");
        }
        if (query.filter(q -> q.wanted().isEmpty()).isPresent()) {
            throw field.invalid("must have a word to search for");
        }
        return query;
    }

    static TextQuery parse(String q, Mode mode) {
        List<Term> wanted = new ArrayList<>();
        List<Term> unwanted = new ArrayList<>();
        var text = new StringJoiner(" ");
        for (MatchResult part : TERM.matcher(q).results().toList()) {
            boolean isQuoted = part.group(2) != null;
            String written = isQuoted ? part.group(2) : part.group(3);
            List<String> words = Words.of(written);
            if (part.group(1) == null) {
                text.add(written);
            }
            if (!words.isEmpty()) {
                boolean hasStem = words.size() == 1
                        && Character.isLetterOrDigit(words.get(0).codePointAt(0))
                        && !words.get(0).matches(".*[+#]");
                (part.group(1) == null ? wanted : unwanted).add(new Term(words, isQuoted || !hasStem, isQuoted));
            }
        }
        return new TextQuery(text.toString(), mode, wanted, unwanted);
    }

    Sql holdsAll() {
        return Sql.allOf(wanted.stream().map(Term::isHeld).toList());
    }

    /** A quotation binds a search by meaning too. */
    Sql holdsQuoted() {
        return Sql.allOf(wanted.stream().filter(Term::quoted).map(Term::isHeld).toList());
    }

    Sql holdsNoneRuledOut() {
        return Sql.allOf(
                unwanted.stream().map(term -> Sql.of("NOT (?)", term.isHeld())).toList());
    }

    List<String> words() {
        return wanted.stream().flatMap(term -> term.words().stream()).toList();
    }
}
