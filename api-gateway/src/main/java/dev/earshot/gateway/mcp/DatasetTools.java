package dev.earshot.gateway.mcp;

import jakarta.inject.Singleton;
import java.util.List;

/** The tools that find and fill datasets. */
@Singleton
class DatasetTools implements Toolset {
    private static final String GET_RUN = "buzzabout__get_dataset_run";

    private final Routes routes;

    DatasetTools(Routes routes) {
        this.routes = routes;
    }

    @Override
    public List<Tool> tools() {
        return List.of(list(), get(), create(), sources(), startRun(), getRun());
    }

    private Tool list() {
        Route route = routes.named("listDatasets");
        return new Tool(
                "buzzabout__list_datasets", "List datasets", Tool.Effect.READS, """
                Lists the account's datasets, newest first, each with its id, name and mentions_count. A dataset holds \
                the posts that were collected on a topic. Look here before collecting anything. While cursor is not \
                null, pass it back for more.""", route.schema(), route::page);
    }

    private Tool get() {
        Route route = routes.named("getDataset");
        return new Tool(
                "buzzabout__get_dataset", "Read a dataset", Tool.Effect.READS, """
                Gives one dataset's name, mentions_count and times. For its posts, use buzzabout__list_mentions.""", route.schema(), route::data);
    }

    private Tool create() {
        Route route = routes.named("createDataset");
        return new Tool(
                "buzzabout__create_dataset", "Create a dataset", Tool.Effect.CREATES, """
                Creates an empty dataset and gives its id. It is free, and the name only labels it: fill it with \
                buzzabout__create_dataset_run.""", route.schema(), route::data);
    }

    private Tool sources() {
        Route route = routes.named("listSources");
        return new Tool("earshot__list_sources", "List sources", Tool.Effect.READS, """
                Lists the platforms that posts can be collected from. A source can be used when one of its providers is \
                configured; needs says what the others lack. Call this before choosing a run's sources. The source \
                sample is invented posts on coffee, for trying things out.""", route.schema(), route::list);
    }

    private Tool startRun() {
        Route route = routes.named("startSearch");
        return new Tool(
                "buzzabout__create_dataset_run",
                "Collect posts",
                Tool.Effect.COLLECTS,
                """
                Starts collecting posts into a dataset, at 1 credit for each post stored, and returns at once. Then wait \
                with buzzabout__get_dataset_run. Search by a few keywords, as in {"dataset_id": "ds_...", \
                "search_query": {"type": "prompt", "sources": ["hackernews"], "search_query": "cold brew"}, "count": 100, \
                "content_analysis_actions": ["sentiment", "content_topics", "mentioned_brands"]}, or give addresses with \
                type "url". Name every analysis that you will filter, sort or count by: the others stay null. They cost \
                nothing more. earshot__list_sources says which sources are set up.""",
                route.schema(),
                (caller, arguments) ->
                        route.data(caller, arguments).map(run -> StartedRun.of(run, GET_RUN, "dataset_id")));
    }

    private Tool getRun() {
        Route route = routes.named("getDatasetRun");
        return new Tool(GET_RUN, "Read or await a dataset run", Tool.Effect.READS, """
                Gives a run's status.type (pending, working, completed or failed), its progress, and a report of how each \
                source did. Pass wait=45 to be answered as soon as it ends, and call again if it has not. A failed run has \
                error_message in status.steps. Once it has completed, use buzzabout__list_mentions.""", route.schema(), route::data);
    }
}
