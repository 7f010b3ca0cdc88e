package dev.earshot.worker.analysis.names;

import dev.earshot.contracts.Text;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import dev.earshot.worker.analysis.text.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The names that are known beforehand: those in {@code words/names.txt}, and before them the operator's. */
public final class Gazetteer {

    static final String BRANDS = "brands";
    static final String AMBIGUOUS_BRANDS = "ambiguous brands";
    /** Each has the full name as its note. */
    static final String SHORT_BRANDS = "short brands";

    static final String PLACES = "places";
    static final String CITIES = "cities";
    static final String AIRPORTS = "airports";
    static final String PEOPLE = "people";
    static final String ORGANISATIONS = "organisations";
    static final String NOT_NAMES = "not names";
    static final String FIRST_NAMES = "first names";
    static final String INSTITUTION_WORDS = "institution words";
    static final String COMPANY_WORDS = "company words";

    static final List<String> OPERATORS_LISTS =
            List.of(BRANDS, AMBIGUOUS_BRANDS, SHORT_BRANDS, PLACES, PEOPLE, ORGANISATIONS, NOT_NAMES);

    private final PhraseBook book;
    private final Set<PhraseBook.Entry> operators;
    private final String version;

    Gazetteer(List<PhraseBook.Entry> operators) {
        List<PhraseBook.Entry> entries = new ArrayList<>(operators);
        PhraseBook.bundled("names").stream().map(Gazetteer::withCountryAsNote).forEach(entries::add);
        for (String code : Locale.getISOCountries()) {
            String country = new Locale("", code).getDisplayCountry(Locale.ENGLISH);
            entries.add(new PhraseBook.Entry(PLACES, Tokens.of(country), false, country));
        }
        this.book = new PhraseBook(entries);
        this.operators = Set.copyOf(operators);
        this.version = Text.sha256(operators.toString()).substring(0, 8);
    }

    public static Gazetteer builtIn() {
        return new Gazetteer(List.of());
    }

    /** A file that cannot be used is an {@link IllegalArgumentException}, with a message for the operator. */
    public static Gazetteer extendedBy(Path file) {
        return new Gazetteer(GazetteerFile.read(file));
    }

    /** Changes with the operator's entries. */
    public String version() {
        return version;
    }

    List<PhraseBook.Match> find(Sentence sentence) {
        return book.find(sentence);
    }

    boolean has(String list, Token word) {
        return book.has(list, word.key());
    }

    boolean isOperators(PhraseBook.Entry entry) {
        return operators.contains(entry);
    }

    /** For the entries under a heading such as "cities in France". */
    private static PhraseBook.Entry withCountryAsNote(PhraseBook.Entry entry) {
        String[] parts = entry.list().split(" in ", 2);
        return parts.length == 2 ? new PhraseBook.Entry(parts[0], entry.tokens(), false, parts[1]) : entry;
    }
}
