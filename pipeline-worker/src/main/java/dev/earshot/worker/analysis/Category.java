package dev.earshot.worker.analysis;

import dev.earshot.contracts.WireEnum;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Token;
import dev.earshot.worker.analysis.text.Usage;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a post is about: the labels of {@code content_category}. */
public enum Category implements WireEnum {
    ARTS_CULTURE,
    AUTOMOTIVE,
    BUSINESS_FINANCE,
    CAREERS,
    CELEBRITY,
    /** Also whatever has no subject of its own. */
    DAILY_LIFE,
    EDUCATION,
    FAMILY_RELATIONSHIPS,
    FASHION_BEAUTY,
    FILM_TV,
    FITNESS,
    FOOD_DRINK,
    GAMING,
    HEALTH,
    HOBBIES,
    HOME_GARDEN,
    MUSIC,
    NEWS_POLITICS,
    PETS_ANIMALS,
    RELIGION,
    SCIENCE_TECHNOLOGY,
    SHOPPING,
    SPORTS,
    TRAVEL;

    private static final Map<String, List<List<Token>>> KEYWORDS = PhraseBook.bundled("categories").stream()
            .collect(Collectors.groupingBy(
                    PhraseBook.Entry::list, Collectors.mapping(PhraseBook.Entry::tokens, Collectors.toList())));

    /** The classifier's choice, leaning to what the dataset is about: among posts on flying, "great seat" is travel. */
    public static Category of(Reading post) {

        Usage dataset = post.dataset();
        return Collections.max(
                List.of(values()),
                Comparator.comparingDouble(category -> post.chance(category) * category.leaningIn(dataset)));
    }

    /** From 1 to 6, by how many of its keywords a post of the dataset has on average. */
    private double leaningIn(Usage dataset) {
        if (dataset.texts() < Usage.TELLING_TEXTS) {
            return 1;
        }
        double uses = KEYWORDS.getOrDefault(wireName(), List.of()).stream()
                .mapToInt(dataset::textsWith)
                .sum();
        return 1 + 5 * Math.pow(Math.min(1, uses / dataset.texts()), 2);
    }
}
