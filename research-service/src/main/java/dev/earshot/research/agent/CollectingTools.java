package dev.earshot.research.agent;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.research.desk.Dataset;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Reference;
import dev.earshot.research.preview.Preview;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tools that reach the platforms. They search only by words, and fill only datasets that they have made themselves. */
final class CollectingTools {
    private static final int CREDITS_A_PROFILE = 3;
    private static final int EXCERPT = 350;
    private static final int LONGEST_QUERY = 200;
    private static final List<AnalysisAction> ANALYSES = List.of(
            AnalysisAction.SENTIMENT,
            AnalysisAction.EMOTIONS,
            AnalysisAction.CONTENT_TOPICS,
            AnalysisAction.MENTIONED_BRANDS,
            AnalysisAction.INTENT,
            AnalysisAction.HOOK);

    private static final Dialogue.Parameter QUERY = Tool.required("query", "A few keywords.");
    private static final Dialogue.Parameter SOURCES = new Dialogue.Parameter(
            "sources",
            Dialogue.Type.STRINGS,
            "Of those that list_sources gives.",
            true,
            List.of(Tool.namesOf(Source.values())));

    private final Desk desk;
    private final Allowance allowance;

    /** By their route: those whose run was refused, which the next try takes. */
    private final Map<String, String> leftEmpty = new HashMap<>();

    private record Search(
            SearchQuery searchQuery,
            int count,
            @Nullable DateRange dateRange,
            List<AnalysisAction> contentAnalysisActions) {}

    private record Previewed(String previewId, List<Report.SourceReport> sources, List<ShownPost> posts) {}

    CollectingTools(Desk desk, int maxCredits) {
        this.desk = desk;
        this.allowance = new Allowance(maxCredits);
    }

    List<Tool> tools() {
        return List.of(
                Tool.of(
                        "list_sources",
                        "Lists the platforms that can be searched here. The source sample is invented posts on coffee.",
                        List.of(),
                        arguments -> sources()),
                Tool.of(
                        "preview_topic",
                        "Fetches 20 posts from platforms, free and without a dataset, to see whether a query is any good.",
                        List.of(QUERY, SOURCES),
                        arguments -> preview(searchOf(arguments))),
                Tool.of(
                        "read_preview",
                        "Shows an earlier preview again.",
                        List.of(Tool.required("preview_id", "Starts with rp_.")),
                        arguments ->
                                shown(desk.preview(arguments.get("preview_id").text()))),
                Tool.of(
                        "collect_posts",
                        "Collects and analyses posts into a new dataset, at 1 credit each, and waits for that. Use it only when no dataset has what the user asks about.",
                        List.of(
                                QUERY,
                                SOURCES,
                                Tool.number("count", "20 to 500; 100 by default."),
                                Tool.optional("from", "The first day, as YYYY-MM-DD."),
                                Tool.optional("to", "The last day, as YYYY-MM-DD.")),
                        this::collect),
                Tool.of(
                        "profile_audience",
                        "Profiles a dataset's authors and commenters into a new audience dataset, at 3 credits each, and waits for that. Use it only when the user asks who they are.",
                        List.of(
                                Tool.required("dataset_id", "Starts with ds_."),
                                Tool.number("count", "How many people; 30 by default.")),
                        this::profile),
                Tool.of(
                        "wait_for_run",
                        "Waits for the latest run of a dataset or an audience dataset, which an earlier answer left unfinished.",
                        List.of(Tool.required("id", "The dataset's or the audience dataset's.")),
                        this::waitFor));
    }

    private Object sources() {
        List<String> usable = desk.get("/v1/sources")
                .valueStream()
                .filter(source -> source.path("providers")
                        .valueStream()
                        .anyMatch(provider -> provider.path("configured").booleanValue()))
                .map(source -> source.path("source").asText())
                .toList();
        return Map.of("sources", usable, "credits_this_answer_may_spend", allowance.credits());
    }

    private Object preview(SearchQuery.Prompt search) {
        return shown(allowance.spend(0, () -> desk.takePreview(search)));
    }

    private Previewed shown(Preview preview) {
        desk.names().addTermsOf(preview.query());
        return new Previewed(
                preview.id(),
                preview.sources(),
                preview.posts().stream()
                        .map(post -> ShownPost.of(CollectedPost.of(post), preview.query(), EXCERPT))
                        .toList());
    }

    private Object collect(Input arguments) {
        SearchQuery.Prompt search = searchOf(arguments);
        int count =
                arguments.get("count").optional(given -> given.integer(20, 500)).orElse(100);
        var body = new Search(search, count, PostTools.datesOf(arguments), ANALYSES);
        return awaited(allowance.spend(count, () -> start(Reference.Type.DATASET, search.searchQuery(), body)));
    }

    private Object profile(Input arguments) {
        int count =
                arguments.get("count").optional(given -> given.integer(1, 2000)).orElse(30);
        Dataset source = desk.dataset(arguments.get("dataset_id").text())
                .orElseThrow(() -> ApiException.notFound("dataset_not_found", "Dataset not found"));
        desk.used(Reference.Type.DATASET, source.id());
        Object body = Map.of("source_dataset_id", source.id(), "total_profile_count", count);
        return awaited(allowance.spend(
                CREDITS_A_PROFILE * count,
                () -> start(
                        Reference.Type.AUDIENCE_DATASET,
                        "People of " + Text.cut(source.title(), LONGEST_QUERY),
                        body)));
    }

    private Object waitFor(Input arguments) {
        String id = Ids.forPath(arguments.get("id").text());
        Reference.Type type = id.startsWith("ad_") ? Reference.Type.AUDIENCE_DATASET : Reference.Type.DATASET;
        String runs = routeOf(type) + "/" + id + "/runs";
        JsonNode latest = desk.get(runs + "?limit=1").path(0);
        desk.used(type, id);
        return latest.isMissingNode()
                ? Map.of("status", "It has no runs.")
                : awaited(runs + "/" + latest.path("id").asText());
    }

    /** Gives the run's path. */
    private String start(Reference.Type type, String name, Object run) {
        String route = routeOf(type);
        String id = leftEmpty.computeIfAbsent(
                route + "/" + name,
                any -> desk.post(route, Map.of("name", name)).path("id").asText());
        desk.used(type, id);
        desk.names().addTermsOf(name);
        String runId = desk.post(route + "/" + id + "/runs", run).path("id").asText();
        leftEmpty.remove(route + "/" + name);
        return route + "/" + id + "/runs/" + runId;
    }

    private Object awaited(String runPath) {
        return Runs.summaryOf(Runs.awaited(desk, runPath));
    }

    private static String routeOf(Reference.Type type) {
        return "/v1/" + type.wireName() + "s";
    }

    private static SearchQuery.Prompt searchOf(Input arguments) {
        return new SearchQuery.Prompt(
                arguments.get("sources").list(1, Source.values().length, source -> source.choice(Source.class)).stream()
                        .distinct()
                        .toList(),
                arguments.get("query").words(LONGEST_QUERY));
    }
}
