package dev.earshot.gateway.mcp;

import jakarta.inject.Singleton;
import java.util.List;

/** The tools that profile the people behind a dataset. */
@Singleton
class AudienceTools implements Toolset {
    private static final String GET_RUN = "buzzabout__get_audience_dataset_run";

    private final Routes routes;

    AudienceTools(Routes routes) {
        this.routes = routes;
    }

    @Override
    public List<Tool> tools() {
        return List.of(create(), startRun(), getRun(), profiles());
    }

    private Tool create() {
        Route route = routes.named("createAudienceDataset");
        return new Tool(
                "buzzabout__create_audience_dataset",
                "Create an audience dataset",
                Tool.Effect.CREATES,
                """
                Creates an empty audience dataset, which holds profiles of people, and gives its id. It is free. Fill it \
                with buzzabout__create_audience_dataset_run.""",
                route.schema(),
                route::data);
    }

    private Tool startRun() {
        Route route = routes.named("startAudienceRun");
        return new Tool(
                "buzzabout__create_audience_dataset_run",
                "Profile an audience",
                Tool.Effect.COLLECTS,
                """
                Starts profiling the authors and commenters of a dataset that has a completed run, and returns at once. \
                Each profile costs 3 credits and the default is 850 of them, so set total_profile_count: 50 gives a first \
                picture. Then wait with buzzabout__get_audience_dataset_run.""",
                route.schema(),
                (caller, arguments) ->
                        route.data(caller, arguments).map(run -> StartedRun.of(run, GET_RUN, "audience_dataset_id")));
    }

    private Tool getRun() {
        Route route = routes.named("getAudienceRun");
        return new Tool(GET_RUN, "Read or await an audience run", Tool.Effect.READS, """
                Gives an audience run's status.type (pending, working, completed or failed) and its profile_count. Pass \
                wait=45 to be answered as soon as it ends, and call again if it has not. Once it has completed, use \
                buzzabout__list_audience_profiles.""", route.schema(), route::data);
    }

    private Tool profiles() {
        Route route = routes.named("listAudienceProfiles");
        return new Tool(
                "buzzabout__list_audience_profiles",
                "List profiles",
                Tool.Effect.READS,
                """
                Lists profiled people, with their reach, interests, brands and a summary. A field without evidence is \
                null. Sort by score for those who matter most to the topic. filters is a list of lists, OR between the \
                inner lists and AND within one, as in [[{"type": "creator_tier", "values": ["micro", "mid"]}]]. A page \
                may end before limit: while cursor is not null, pass it back with the same other arguments.""",
                route.schema(),
                route::page);
    }
}
