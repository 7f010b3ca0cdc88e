package dev.earshot.worker.analysis.training;

import static java.util.Map.entry;

import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentences;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gathers what the category classifier learns from. TweetTopic's 720 labelled tweets are few, and lack some categories, so
 * they are joined by examples that {@code words/categories.txt} gives: handfuls of its words, and public texts that hold them.
 */
final class CategoryExamples {

    private static final long SEED = 1;
    private static final int HANDFULS_EACH = 60;
    private static final int TEXTS_EACH = 160;

    private static final Map<String, Category> OF_TOPIC = Map.ofEntries(
            entry("Arts & Culture", Category.ARTS_CULTURE),
            entry("Business & Entrepreneurs", Category.BUSINESS_FINANCE),
            entry("Celebrity & Pop Culture", Category.CELEBRITY),
            entry("Diaries & Daily Life", Category.DAILY_LIFE),
            entry("Family", Category.FAMILY_RELATIONSHIPS),
            entry("Fashion & Style", Category.FASHION_BEAUTY),
            entry("Film, TV & Video", Category.FILM_TV),
            entry("Fitness & Health", Category.HEALTH),
            entry("Food & Dining", Category.FOOD_DRINK),
            entry("Gaming", Category.GAMING),
            entry("Learning & Educational", Category.EDUCATION),
            entry("Music", Category.MUSIC),
            entry("News & Social Concern", Category.NEWS_POLITICS),
            entry("Other Hobbies", Category.HOBBIES),
            entry("Relationships", Category.FAMILY_RELATIONSHIPS),
            entry("Science & Technology", Category.SCIENCE_TECHNOLOGY),
            entry("Sports", Category.SPORTS),
            entry("Travel & Adventure", Category.TRAVEL),
            entry("Youth & Student Life", Category.EDUCATION));

    private final List<PhraseBook.Entry> keywords = PhraseBook.bundled("categories");
    private final Random random = new Random(SEED);

    private record Marked(String text, String category, long keywords) {}

    static LabelledSet labelled(LabelledData data) throws IOException {
        return new LabelledSet(
                "TweetTopic",
                data.topics("train").stream()
                        .map(CategoryExamples::inOurLabels)
                        .map(CategoryExamples::specific)
                        .toList(),
                data.topics("validation").stream()
                        .map(CategoryExamples::inOurLabels)
                        .toList());
    }

    LabelledSet derived(List<String> publicTexts) {
        var book = new PhraseBook(keywords);
        Map<String, List<Marked>> marked = publicTexts.stream()
                .flatMap(text -> marked(text, book).stream())
                .collect(Collectors.groupingBy(Marked::category));
        List<Example> examples = new ArrayList<>();
        for (Category category : Category.values()) {
            String label = category.wireName();
            Stream.concat(handfuls(label), clearest(marked.getOrDefault(label, List.of())))
                    .forEach(text -> examples.add(new Example(text, Set.of(label))));
        }
        return new LabelledSet("keywords", examples, List.of());
    }

    private Stream<String> handfuls(String label) {
        List<String> words = keywords.stream()
                .filter(entry -> entry.list().equals(label))
                .map(PhraseBook.Entry::phrase)
                .toList();
        Stream<String> several = Stream.generate(
                () -> random.ints(3, 0, words.size()).mapToObj(words::get).collect(Collectors.joining(" ")));
        return Stream.concat(words.stream(), several.limit(HANDFULS_EACH));
    }

    private Stream<String> clearest(List<Marked> texts) {
        List<Marked> shuffled = new ArrayList<>(texts);
        Collections.shuffle(shuffled, random);
        return shuffled.stream()
                .sorted(Comparator.comparingLong(Marked::keywords).reversed())
                .limit(TEXTS_EACH)
                .map(Marked::text);
    }

    /** Only a text whose keywords are all of one category. */
    private static Optional<Marked> marked(String text, PhraseBook book) {
        List<PhraseBook.Entry> found = Sentences.of(text).stream()
                .flatMap(sentence -> book.find(sentence).stream())
                .map(PhraseBook.Match::entry)
                .distinct()
                .toList();
        return found.stream().map(PhraseBook.Entry::list).distinct().count() == 1
                ? Optional.of(new Marked(text, found.get(0).list(), found.size()))
                : Optional.empty();
    }

    private static Example inOurLabels(Example tweet) {
        return new Example(
                tweet.text(),
                tweet.labels().stream()
                        .map(topic -> OF_TOPIC.getOrDefault(topic, Category.DAILY_LIFE)
                                .wireName())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Its coders gave "daily life" and "hobbies" beside most other topics, where one label must be the telling one. */
    private static Example specific(Example tweet) {
        Set<String> labels = new HashSet<>(tweet.labels());
        for (Category vague : List.of(Category.HOBBIES, Category.DAILY_LIFE)) {
            if (labels.size() > 1) {
                labels.remove(vague.wireName());
            }
        }
        return new Example(tweet.text(), Set.copyOf(labels));
    }
}
