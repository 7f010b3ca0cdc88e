package dev.earshot.worker.analysis.names;

import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import dev.earshot.worker.analysis.text.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds names from three kinds of evidence: the gazetteer, the tagger, and how the rest of the dataset writes a word. */
public final class NameFinder {

    private static final int LONGEST_NAME = 6;

    /** A gate, a seat or a model number. */
    private static final Pattern CODE = Pattern.compile("\\p{L}\\d+");

    /** An abbreviation, or an ingredient that people give a capital. */
    private static final Pattern NO_BRAND = Pattern.compile("\\p{Lu}{1,4}s?|\\p{L}{4,}(?:ide|ine|oin|ol|ium|ate|ic)");

    private final NameModel model;
    private final NameFeatures features;
    private final Gazetteer gazetteer;

    public NameFinder(NameModel model, Gazetteer gazetteer) {
        this.model = model;
        this.features = new NameFeatures(model.english());
        this.gazetteer = gazetteer;
    }

    public Usage english() {
        return model.english();
    }

    /** In the order of the text. */
    public List<Name> find(List<Sentence> text, Usage dataset) {
        var listed = new Listed(gazetteer, model.english(), dataset);
        return text.stream()
                .flatMap(sentence -> find(sentence, listed, dataset).stream())
                .toList();
    }

    private List<Name> find(Sentence sentence, Listed listed, Usage dataset) {
        List<Name> tagged = model.tagger().namesIn(sentence, features.of(sentence)).stream()
                .filter(name -> isPlausible(name, dataset))
                .toList();
        List<Name> known = listed.namesIn(sentence, tagged);
        List<Name> names = new ArrayList<>();
        for (Name name : tagged) {
            if (known.stream().filter(name::overlaps).allMatch(part -> outranks(name, part, listed))) {
                names.add(isBrand(name, listed, dataset) ? name.as(Name.Kind.BRAND) : name);
            }
        }
        addWhereFree(known, names);
        addWhereFree(unlistedBrands(sentence, dataset), names);
        names.sort(Comparator.comparingInt(Name::from));
        return names;
    }

    private static void addWhereFree(List<Name> more, List<Name> names) {
        more.stream()
                .filter(name -> names.stream().noneMatch(name::overlaps))
                .toList()
                .forEach(names::add);
    }

    /** Drops what the dataset mostly writes in lower case, such as Basic Economy. */
    private boolean isPlausible(Name name, Usage dataset) {
        List<Token> tokens = name.tokens();
        int lowerCase = dataset.lowerCase(tokens);
        return name.length() <= LONGEST_NAME
                && tokens.get(0).isWord()
                && tokens.get(tokens.size() - 1).isWord()
                && tokens.stream()
                        .anyMatch(word -> English.carriesMeaning(word) && !gazetteer.has(Gazetteer.COMPANY_WORDS, word))
                && !CODE.matcher(tokens.get(0).text()).matches()
                && tokens.stream().noneMatch(token -> token.kind() == Token.Kind.ADDRESS)
                && (lowerCase < 3 || lowerCase <= dataset.capitalised(tokens))
                && gazetteer.find(name.sentence()).stream().noneMatch(match -> rulesOut(match, name));
    }

    private static boolean rulesOut(PhraseBook.Match match, Name name) {
        return match.list().equals(Gazetteer.NOT_NAMES) && match.from() <= name.from() && match.to() >= name.to();
    }

    /** Paris Hilton and Manchester United hold a known name and are another. Delta Premium Select is still Delta. */
    private static boolean outranks(Name tagged, Name known, Listed listed) {
        boolean holdsIt =
                tagged.from() <= known.from() && tagged.to() >= known.to() && tagged.length() > known.length();
        if (!holdsIt || known.tokens().get(0).isAllCapitals()) {
            return false;
        }
        boolean isSecondOfTwo = tagged.length() == 2 && known.from() > tagged.from();
        return known.kind() != Name.Kind.BRAND
                || (isSecondOfTwo && !listed.isOrdinaryWord(tagged.tokens().get(0)));
    }

    private boolean isBrand(Name name, Listed listed, Usage dataset) {
        List<Token> tokens = name.tokens();
        if (tokens.stream().anyMatch(word -> gazetteer.has(Gazetteer.INSTITUTION_WORDS, word))) {
            return false;
        }
        if (name.length() > 1 && gazetteer.has(Gazetteer.COMPANY_WORDS, tokens.get(tokens.size() - 1))) {
            return name.kind() == Name.Kind.ORGANISATION && !tokens.stream().allMatch(listed::isOrdinaryWord);
        }
        return isSpokenOfAsBrand(name, dataset);
    }

    /** Words that the tagger passed over, as it often does with products. */
    private List<Name> unlistedBrands(Sentence sentence, Usage dataset) {
        return IntStream.range(0, sentence.size())
                .mapToObj(index -> new Name(sentence, index, index + 1, Name.Kind.BRAND))
                .filter(name -> isSpokenOfAsBrand(name, dataset) && isPlausible(name, dataset))
                .toList();
    }

    private boolean isSpokenOfAsBrand(Name name, Usage dataset) {
        Token first = name.tokens().get(0);
        if (!first.hasCapital()
                || !English.carriesMeaning(first)
                || NO_BRAND.matcher(first.text()).matches()
                || first.text().length() < 3) {
            return false;
        }
        boolean isCoined = model.english().textsWith(List.of(first)) <= 2
                && first.text().chars().allMatch(Character::isLetter);
        boolean isSoHere = name.sentence().caseTells(name.from())
                && English.isUsedAsBrand(name.sentence(), name.from(), name.to());
        int posts = dataset.textsWith(name.tokens());
        boolean isSoElsewhere =
                posts >= 2 && 4 * dataset.lowerCase(name.tokens()) <= posts && dataset.isMostlyBrand(name.tokens());
        return isCoined && (isSoHere || isSoElsewhere) && !gazetteer.has(Gazetteer.FIRST_NAMES, first);
    }
}
