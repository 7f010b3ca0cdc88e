package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.source.Item;
import java.time.Instant;
import java.util.List;

/** Reads the rows of an Apify dataset, which do not say what actor made them. */
public final class ApifyRows {
    private ApifyRows() {}

    public static boolean recognises(JsonNode row) {
        return Scrapers.recognising(row).isPresent();
    }

    /** Whether the row is an actor's notice, and no result. */
    public static boolean isFiller(JsonNode row) {
        return Filler.of(row).isPresent();
    }

    /** A post with the comments that its row holds, or a comment. */
    public static List<Item> read(JsonNode row, Instant observedAt) {
        if (isFiller(row)) {
            return List.of(new Item.Unusable("the record is an actor's notice, and no post"));
        }
        return Scrapers.recognising(row)
                .map(scraper -> scraper.read(row, observedAt))
                .orElseGet(
                        () -> List.of(new Item.Unusable("the record is not from an Apify actor that Earshot knows")));
    }
}
