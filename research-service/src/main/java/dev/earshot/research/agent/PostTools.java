package dev.earshot.research.agent;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.contracts.internal.FoundPosts;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.research.desk.Dataset;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Group;
import dev.earshot.research.desk.Reference;
import dev.earshot.research.desk.Scope;
import dev.earshot.research.evidence.Citation;
import dev.earshot.research.evidence.Excerpt;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tools that find, read and count collected posts. */
record PostTools(Desk desk, Consumer<String> onQuery) {
    private static final int EXCERPT = 450;
    private static final int WHOLE = 6000;
    private static final int COMMENTS = 10;
    private static final int LISTED = 50;

    private static final String[] SORTS = {"relevance", "date", "likes", "comments", "engagement_rate"};
    private static final List<String> GROUPS = List.of(
            "sentiment",
            "dominant_emotion",
            "content_topic",
            "mentioned_brands",
            "source",
            "language",
            "author",
            "day",
            "week",
            "month");

    private static final List<Dialogue.Parameter> SCOPE = List.of(
            Tool.optional("dataset_id", "Without it, all datasets."),
            Tool.optional("query", "A few words. A \"quoted phrase\" must be there, and a -word must not."),
            Tool.optional("sentiment", "Only posts that were analysed have one.", Tool.namesOf(Sentiment.values())),
            Tool.optional("source", "The platform.", Tool.namesOf(Source.values())),
            Tool.optional("from", "The first day, as YYYY-MM-DD."),
            Tool.optional("to", "The last day, as YYYY-MM-DD."));

    private record Holdings(List<Dataset> datasets, List<JsonNode> audienceDatasets) {}

    private record WholePost(ShownPost post, Map<String, List<String>> analyses, List<String> topComments) {}

    List<Tool> tools() {
        return List.of(
                Tool.of(
                        "list_datasets",
                        "Lists the newest datasets of posts, and audience datasets of profiles. Start here.",
                        List.of(Tool.optional("name", "Only datasets whose name has this in it.")),
                        this::list),
                Tool.of(
                        "search_posts",
                        "Finds collected posts by words and by meaning, and shows an excerpt of each.",
                        scopeAnd(
                                Tool.optional("sort", "Relevance with a query, otherwise date.", SORTS),
                                Tool.number("limit", "1 to 20; 10 by default.")),
                        this::search),
                Tool.of(
                        "read_post",
                        "Shows one post whole, with its analyses and its most liked comments.",
                        List.of(Tool.required("cite", "As another tool gave it: post:SOURCE:ID.")),
                        this::read),
                Tool.of(
                        "count_posts",
                        "Counts all the posts that have the query's words, in groups. Use it for every figure. A null key means not analysed.",
                        scopeAnd(new Dialogue.Parameter(
                                "group_by", Dialogue.Type.STRING, "What to count by.", true, GROUPS)),
                        this::count));
    }

    private Object list(Input arguments) {
        String name = arguments.get("name").optional(Input::text).orElse("").toLowerCase(Locale.ROOT);
        List<JsonNode> audiences = desk.get("/v1/audience_datasets?limit=20")
                .valueStream()
                .<JsonNode>map(row -> ((ObjectNode) row).remove(List.of("created_at", "updated_at", "url")))
                .toList();
        audiences.forEach(
                audience -> desk.names().addTitle(audience.path("name").asText()));
        return new Holdings(
                desk.datasets().stream()
                        .filter(dataset ->
                                dataset.title().toLowerCase(Locale.ROOT).contains(name))
                        .limit(LISTED)
                        .toList(),
                audiences);
    }

    private Object search(Input arguments) {
        Scope scope = scopeOf(arguments, Scope.Mode.HYBRID);
        ObjectNode body = scope.toBody()
                .put("max_text_length", WHOLE)
                .put(
                        "limit",
                        arguments
                                .get("limit")
                                .optional(limit -> limit.integer(1, 20))
                                .orElse(10))
                .put(
                        "sort",
                        arguments
                                .get("sort")
                                .optional(sort -> sort.oneOf(List.of(SORTS)))
                                .filter(sort -> !sort.equals("relevance"))
                                .orElse(null));
        FoundPosts found = desk.find(body);
        noteUse(scope, found.datasetIds());
        return Map.of(
                "posts",
                found.posts().stream()
                        .map(post -> ShownPost.of(post, scope.query(), EXCERPT))
                        .toList());
    }

    private Object read(Input arguments) {
        PostRef wanted = Citation.parse(arguments.get("cite").text())
                .orElseThrow(() -> arguments.get("cite").invalid("must have the form post:SOURCE:ID"));
        FoundPosts found = desk.find(Scope.EVERYTHING
                .toBody()
                .putPOJO("post_refs", List.of(wanted))
                .put("include_comments", true)
                .put("max_text_length", WHOLE));
        CollectedPost post = found.posts().stream()
                .findFirst()
                .or(() -> desk.lookUp(Set.of(wanted)).stream().findFirst())
                .orElseThrow(() -> ApiException.notFound("post_not_found", "The account has no such post."));
        noteUse(Scope.EVERYTHING, found.datasetIds());
        return new WholePost(
                ShownPost.of(post, "", WHOLE),
                post.analyses().stream()
                        .collect(Collectors.toMap(analysis -> analysis.action().wireName(), Analysis::texts)),
                found.comments().stream()
                        .limit(COMMENTS)
                        .map(comment -> Excerpt.of(comment.text(), "", EXCERPT))
                        .toList());
    }

    private Object count(Input arguments) {
        Scope scope = scopeOf(arguments, Scope.Mode.KEYWORD);
        String groupBy = arguments.get("group_by").oneOf(GROUPS);
        List<Group> groups =
                groupBy.equals("author") ? desk.authors(scope, LISTED / 2) : desk.groups(scope, groupBy, LISTED / 2);
        groups.forEach(group -> desk.names().addTermsOf(String.valueOf(group.key())));
        noteUse(scope, List.of());
        int leftOut = Math.max(0, groups.size() - 2 * LISTED);
        return Map.of(
                "posts",
                desk.count(scope),
                "groups",
                groups.subList(leftOut, groups.size()),
                "earlier_periods_left_out",
                leftOut);
    }

    private void noteUse(Scope scope, List<String> holdersOfWhatWasFound) {
        onQuery.accept(scope.query());
        (scope.datasetId() == null ? holdersOfWhatWasFound : List.of(scope.datasetId()))
                .forEach(id -> desk.used(Reference.Type.DATASET, id));
    }

    private static Scope scopeOf(Input arguments, Scope.Mode mode) {
        return new Scope(
                arguments.get("dataset_id").optional(Input::text).orElse(null),
                arguments.get("query").optional(query -> query.text(0, 500)).orElse(""),
                mode,
                arguments.get("source").optional(source -> source.choice(Source.class)).stream()
                        .toList(),
                datesOf(arguments),
                arguments
                        .get("sentiment")
                        .optional(sentiment -> sentiment.choice(Sentiment.class))
                        .orElse(null));
    }

    static @Nullable DateRange datesOf(Input arguments) {
        LocalDate from = arguments.get("from").optional(Input::date).orElse(null);
        LocalDate to = arguments.get("to").optional(Input::date).orElse(null);
        if (from != null && to != null && to.isBefore(from)) {
            throw arguments.get("to").invalid("must not be before from");
        }
        return from == null && to == null ? null : new DateRange(from, to);
    }

    private static List<Dialogue.Parameter> scopeAnd(Dialogue.Parameter... more) {
        return Stream.concat(SCOPE.stream(), Arrays.stream(more)).toList();
    }
}
