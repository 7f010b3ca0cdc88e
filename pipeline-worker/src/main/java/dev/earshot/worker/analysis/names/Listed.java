package dev.earshot.worker.analysis.names;

import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import dev.earshot.worker.analysis.text.Tokens;
import dev.earshot.worker.analysis.text.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which of the gazetteer's matches are meant as names: Apple may be a fruit, and Alaska an airline. */
final class Listed {

    private static final Set<String> BEFORE_A_PLACE =
            Set.of("in", "to", "from", "an", "north", "south", "native", "latin");

    /** The ordinary word would want an article before it: "Zoom keeps crashing". */
    private static final Set<String> ACTING =
            Set.of("is", "was", "has", "had", "just", "keeps", "does", "did", "will", "'s");

    private final Gazetteer gazetteer;
    private final Usage english;
    private final Usage dataset;

    Listed(Gazetteer gazetteer, Usage english, Usage dataset) {
        this.gazetteer = gazetteer;
        this.english = english;
        this.dataset = dataset;
    }

    /** @param tagged what the tagger found in the sentence */
    List<Name> namesIn(Sentence sentence, List<Name> tagged) {
        List<Name> names = new ArrayList<>();
        int free = 0;
        for (PhraseBook.Match match : gazetteer.find(sentence)) {
            if (match.from() < free) {
                continue;
            }
            Optional<Name> name = kindOf(match.list())
                    .map(kind -> new Name(sentence, match.from(), match.to(), kind, regionOf(match.entry())))
                    .filter(candidate -> isMeant(match.entry(), candidate, tagged));
            name.ifPresent(names::add);
            if (name.isPresent() || match.list().equals(Gazetteer.NOT_NAMES)) {
                free = match.to();
            }
        }
        return names;
    }

    /** The dataset gives it a capital more often than not. */
    boolean isNameInDataset(List<Token> phrase) {
        int capitalised = dataset.capitalised(phrase);
        return capitalised >= 3 && capitalised >= dataset.lowerCase(phrase);
    }

    boolean isOrdinaryWord(Token word) {
        int lowerCase = english.lowerCase(List.of(word));
        return !English.carriesMeaning(word) || (lowerCase >= 2 && lowerCase >= english.capitalised(List.of(word)));
    }

    private boolean isMeant(PhraseBook.Entry entry, Name name, List<Name> tagged) {
        if (entry.list().equals(Gazetteer.SHORT_BRANDS)) {
            return standsForItsBrand(entry, name);
        }
        Token first = name.tokens().get(0);
        if (name.length() == 1
                && entry.tokens().get(0).isAllCapitals()
                && first.text().length() <= 4) {
            return isAbbreviation(name, first);
        }
        if (!isAmbiguous(entry)) {
            return true;
        }
        boolean isCapitalised =
                name.tokens().stream().filter(English::carriesMeaning).allMatch(Token::hasCapital)
                        && first.hasCapital();
        boolean isShouted = first.isAllCapitals() && !entry.tokens().get(0).isAllCapitals();
        return (isCapitalised && !isShouted && standsOut(entry, name, tagged)) || isNameInDataset(name.tokens());
    }

    /** Whether its capital is more than that of a sentence's first word. */
    private static boolean standsOut(PhraseBook.Entry entry, Name name, List<Name> tagged) {
        boolean acts = entry.list().equals(Gazetteer.AMBIGUOUS_BRANDS)
                && ACTING.contains(name.sentence().key(name.to()));
        return name.sentence().caseTells(name.from())
                || name.length() > 1
                || acts
                || tagged.stream().anyMatch(name::overlaps);
    }

    private boolean isAmbiguous(PhraseBook.Entry entry) {
        return entry.list().equals(Gazetteer.AMBIGUOUS_BRANDS)
                || (!gazetteer.isOperators(entry) && entry.tokens().stream().allMatch(this::isOrdinaryWord));
    }

    /** LAX is an airport, but lax is lax, and SEA in a shouted sentence is the sea. */
    private boolean isAbbreviation(Name name, Token written) {
        if (!written.isAllCapitals()) {
            boolean isNoWord = written.key().length() > 2 && english.lowerCase(name.tokens()) == 0;
            return !isOrdinaryWord(written) && (isNoWord || isNameInDataset(name.tokens()));
        }
        boolean isShouted = name.sentence().tokens().stream()
                .filter(Token::isWord)
                .allMatch(word -> word.isAllCapitals() || word.text().length() == 1);
        return !(isShouted && isOrdinaryWord(written)) || isNameInDataset(name.tokens());
    }

    /** Only in a dataset that speaks of the brand by its full name, too. */
    private boolean standsForItsBrand(PhraseBook.Entry entry, Name name) {
        int inFull = dataset.textsWith(Tokens.of(entry.note()));
        boolean isAbbreviation = entry.tokens().get(0).isAllCapitals();
        boolean isWrittenAsOne = isAbbreviation
                ? name.tokens().get(0).isAllCapitals()
                : name.tokens().get(0).hasCapital();
        return inFull > 0
                && 50L * inFull >= dataset.textsWith(name.tokens())
                && (isWrittenAsOne || isNameInDataset(name.tokens()))
                && (isAbbreviation || !BEFORE_A_PLACE.contains(name.sentence().key(name.from() - 1)));
    }

    private static Optional<Name.Kind> kindOf(String list) {
        return Optional.ofNullable(
                switch (list) {
                    case Gazetteer.BRANDS, Gazetteer.AMBIGUOUS_BRANDS, Gazetteer.SHORT_BRANDS -> Name.Kind.BRAND;
                    case Gazetteer.PLACES, Gazetteer.CITIES, Gazetteer.AIRPORTS -> Name.Kind.PLACE;
                    case Gazetteer.PEOPLE -> Name.Kind.PERSON;
                    case Gazetteer.ORGANISATIONS -> Name.Kind.ORGANISATION;
                    default -> null;
                });
    }

    private static Name.@Nullable Region regionOf(PhraseBook.Entry entry) {
        boolean isCity = entry.list().equals(Gazetteer.CITIES);
        boolean hasCountry = (isCity || entry.list().equals(Gazetteer.PLACES))
                && !entry.note().isEmpty();
        return hasCountry ? new Name.Region(entry.note(), isCity) : null;
    }
}
