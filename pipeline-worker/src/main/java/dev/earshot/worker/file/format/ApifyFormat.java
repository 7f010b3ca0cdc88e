package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.apify.ApifyRows;
import java.time.Instant;
import java.util.List;

/** A dataset that was downloaded from Apify. It does not name its actor, so each row is known by its fields. */
final class ApifyFormat extends JsonRecordFormat {
    /** A name such as {@code likeCount} is enough to sort an actor's rows, but other tools use it too. */
    private static final List<String> SIGNS_OF_AN_ACTOR = List.of(
            "/author/userName",
            "/twitterUrl",
            "/authorMeta",
            "/createTimeISO",
            "/createTime",
            "/videoWebUrl",
            "/ownerUsername",
            "/ownerId",
            "/displayUrl",
            "/latestPosts",
            "/linkedinUrl",
            "/activity_urn",
            "/actor/linkedinUrl",
            "/communityName",
            "/parsedId");

    /** No actor has text in these, so its mapping would lose them. */
    private static final List<String> SIGNS_OF_A_TABLE = List.of("author", "user", "date");

    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.APIFY;
    }

    @Override
    boolean recognises(JsonNode record) {
        boolean hasOwnFields = SIGNS_OF_AN_ACTOR.stream()
                        .anyMatch(sign -> !record.at(sign).isMissingNode())
                && SIGNS_OF_A_TABLE.stream().noneMatch(name -> record.path(name).isTextual());
        return ApifyRows.recognises(record) && (hasOwnFields || ApifyRows.isFiller(record));
    }

    @Override
    boolean tellsNothing(JsonNode record) {
        return super.tellsNothing(record) || ApifyRows.isFiller(record);
    }

    @Override
    List<Item> read(JsonNode record, Instant uploadedAt) {
        return ApifyRows.read(record, Retrieval.timeOf(Fields.time(record.path("scrapedAt")), uploadedAt));
    }
}
