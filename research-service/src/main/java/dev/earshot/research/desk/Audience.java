package dev.earshot.research.desk;

import dev.earshot.contracts.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An audience dataset in figures: for each trait, its commonest values. */
public record Audience(long profiles, Map<String, List<Tally>> commonest) {
    private static final List<String> TRAITS = List.of("niche", "interest", "brand", "country", "tier");
    private static final int VALUES = 6;

    public record Tally(@Nullable String key, long count) {}

    public static Audience read(Desk desk, String id) {
        Map<String, List<Tally>> commonest = new LinkedHashMap<>();
        TRAITS.forEach(trait -> commonest.put(
                trait,
                tallies(desk, id, trait).stream()
                        .filter(tally -> tally.key() != null)
                        .limit(VALUES)
                        .toList()));
        desk.used(Reference.Type.AUDIENCE_DATASET, id);
        return new Audience(
                tallies(desk, id, "source").stream().mapToLong(Tally::count).sum(), commonest);
    }

    private static List<Tally> tallies(Desk desk, String id, String trait) {
        return List.of(Json.MAPPER.convertValue(
                desk.post(
                        "/v1/audience_profiles/stats", Map.of("audience_dataset_ids", List.of(id), "group_by", trait)),
                Tally[].class));
    }
}
