package dev.earshot.audiences.profile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.export.Column;
import dev.earshot.kit.export.Export;
import dev.earshot.kit.export.ExportOptions;
import dev.earshot.kit.export.Pseudonyms;
import java.util.List;
import java.util.stream.Stream;

/** What an export of profiles holds. */
final class ProfileExport {
    /** New ones go at the end. */
    private static final List<Column> COLUMNS = Stream.of(
                    Column.plain(
                            Column.Type.TEXT,
                            "id",
                            "run_id",
                            "source",
                            "username",
                            "display_name",
                            "bio",
                            "external_link"),
                    Column.plain(Column.Type.BOOLEAN, "is_verified"),
                    Column.plain(Column.Type.INTEGER, "follower_count", "following_count", "content_count"),
                    Column.plain(Column.Type.DECIMAL, "engagement_rate"),
                    Column.plain(
                            Column.Type.TEXT,
                            "posting_cadence",
                            "creator_tier",
                            "location_country",
                            "location_city",
                            "primary_language"),
                    Column.plain(Column.Type.INTEGER, "score", "authenticity_score"),
                    Column.plain(
                            Column.Type.TEXT,
                            "authenticity_reason",
                            "aesthetic",
                            "communication_tone",
                            "occupation",
                            "industry",
                            "summary"),
                    Column.plain(Column.Type.TEXTS, "content_niche", "interest_clusters", "brand_affinities"),
                    Column.within(
                            "ocean",
                            Column.Type.DECIMAL,
                            "openness",
                            "conscientiousness",
                            "extraversion",
                            "agreeableness",
                            "neuroticism"),
                    Column.within("avatar", Column.Type.TEXT, "url"),
                    Column.within("platform_metadata", Column.Type.TEXT, "basis", "profile_url"),
                    Column.plain(Column.Type.INTEGER, "created_at"),
                    Stream.of(Column.at("created_at_utc", Column.Type.TIME, "/created_at")))
            .flatMap(columns -> columns)
            .toList();

    /** Every page sorts the whole scope, so they are large. */
    private static final int PAGE_SIZE = 1000;

    private ProfileExport() {}

    static Export<ProfileView> of(
            Profiles profiles, ProfileRequest wanted, ExportOptions options, Pseudonyms pseudonyms) {
        return new Export<>(
                "audience_profiles",
                options.format(),
                COLUMNS,
                cursor -> profiles.page(new ProfileRequest(
                        wanted.scope(), wanted.sort(), wanted.page().from(cursor, PAGE_SIZE))),
                profile -> options.pseudonymise() ? hidden(profile, pseudonyms) : profile);
    }

    /** Without the name, the picture, the link and the platform's own ids, any of which would give the person away. */
    private static JsonNode hidden(ProfileView profile, Pseudonyms pseudonyms) {
        ObjectNode row = Json.MAPPER.valueToTree(profile);
        row.put("username", pseudonyms.of(profile.username()));
        Stream.of("display_name", "avatar", "external_link").forEach(row::putNull);
        for (String field : List.of("bio", "summary", "authenticity_reason")) {
            if (row.path(field).isTextual()) {
                row.put(
                        field,
                        pseudonyms.ownedBy(profile.username(), row.path(field).asText()));
            }
        }
        row.withObjectProperty("platform_metadata")
                .properties()
                .removeIf(fact -> fact.getValue().isTextual() && !fact.getKey().equals("basis"));
        return row;
    }
}
