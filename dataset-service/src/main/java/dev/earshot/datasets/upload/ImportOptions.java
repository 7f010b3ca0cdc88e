package dev.earshot.datasets.upload;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions;
import dev.earshot.contracts.run.TableOptions.DateOrder;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.datasets.PostFields;
import dev.earshot.datasets.run.Engines;
import dev.earshot.kit.api.Input;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The query parameters of an import. */
record ImportOptions(
        List<AnalysisAction> actions,
        LongUnaryOperator llmPostsForBytes,
        @Nullable Boolean embed,
        ImportPlan.@Nullable Format format,
        @Nullable String encoding,
        TableOptions table) {
    private static final int MAX_COLUMN_PAIR_LENGTH = 300;
    private static final List<String> SOURCES = Arrays.stream(Source.values())
            .filter(source -> source != Source.SAMPLE)
            .map(Source::wireName)
            .toList();

    /** A file's posts are not known before it is read, so credits are held for as many as could well be in it. */
    private static final int BYTES_FOR_EACH_LLM_POST = 4;

    private static final int USUAL_MAX_LLM_POSTS = 10_000;

    static ImportOptions read(Input query, Engines engines) {
        List<AnalysisAction> actions =
                PostFields.actions(query.get("content_analysis_actions").commaSeparated());
        long llmPosts = engines.llmPosts(query, actions, USUAL_MAX_LLM_POSTS);
        boolean isStated = query.get("max_llm_posts").isPresent();
        return new ImportOptions(
                actions,
                bytes -> isStated ? llmPosts : Math.min(llmPosts, 1 + bytes / BYTES_FOR_EACH_LLM_POST),
                query.get("embed").optional(Input::bool).orElse(null),
                query.get("format")
                        .optional(format -> format.choice(ImportPlan.Format.class))
                        .orElse(null),
                query.get("encoding").optional(ImportOptions::encoding).orElse(null),
                tableOptions(query));
    }

    ImportPlan planFor(List<ImportPlan.File> files, Instant now) {
        long llmPosts = llmPostsForBytes.applyAsLong(
                files.stream().mapToLong(ImportPlan.File::size).sum());
        return new ImportPlan(files, actions, llmPosts, embed, format, encoding, table, now);
    }

    private static TableOptions tableOptions(Input query) {
        return new TableOptions(
                query.get("source")
                        .optional(name -> WireEnum.of(Source.class, name.oneOf(SOURCES)))
                        .orElse(TableOptions.DEFAULT.source()),
                columns(query.get("columns")),
                query.get("time_zone").optional(PostFields::timeZone).orElse(TableOptions.DEFAULT.timeZone()),
                query.get("date_order")
                        .optional(order -> order.choice(DateOrder.class))
                        .orElse(null));
    }

    private static Map<Field, String> columns(Input pairs) {
        Map<Field, String> columns = new EnumMap<>(Field.class);
        for (Input pair : pairs.commaSeparated()) {
            String[] parts = pair.text(1, MAX_COLUMN_PAIR_LENGTH).split(":", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw pairs.invalid("must be pairs of a field and a column, such as text:Body,created_at:Posted");
            }
            Field field = WireEnum.find(Field.class, parts[0].strip())
                    .orElseThrow(() -> pairs.invalid("must name fields among: "
                            + Arrays.stream(Field.values()).map(Field::wireName).collect(Collectors.joining(", "))));
            if (columns.put(field, parts[1].strip()) != null) {
                throw pairs.invalid("must not name " + field.wireName() + " twice");
            }
        }
        return columns;
    }

    private static String encoding(Input name) {
        try {
            return Charset.forName(name.text()).name();
        } catch (IllegalArgumentException unknown) {
            throw name.invalid("must name an encoding, such as utf-8, windows-1252 or shift_jis");
        }
    }
}
