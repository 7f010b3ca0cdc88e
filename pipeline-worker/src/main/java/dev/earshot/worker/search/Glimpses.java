package dev.earshot.worker.search;

import dev.earshot.contracts.internal.Glimpse;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.kit.api.ApiException;
import dev.earshot.worker.job.InternalRoutes;
import dev.earshot.worker.job.Leftovers;
import dev.earshot.worker.source.Errand;
import io.quarkus.arc.All;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Searches as a run does, for a preview: while the caller waits, with no comments, no analysis and no checkpoint. */
@Singleton
class Glimpses {
    private final SearchJob searches;
    private final List<Leftovers> leftovers;
    private final Clock clock;

    Glimpses(SearchJob searches, @All List<Leftovers> leftovers, Clock clock) {
        this.searches = searches;
        this.leftovers = leftovers;
        this.clock = clock;
    }

    void install(@Observes Router router) {
        InternalRoutes.onPost(router, Glimpse.PATH, Glimpse.Request.class, this::take);
    }

    private Glimpse take(String accountId, Glimpse.Request wanted) {
        var plan = new SearchPlan(
                wanted.search(),
                Glimpse.POSTS,
                0,
                null,
                SearchPlan.DEFAULT_COUNTRY,
                null,
                false,
                false,
                List.of(),
                Map.of());
        Errand errand = Errand.within(wanted.previewId(), Glimpse.PATIENCE, clock);
        try {
            Gathering gathering = searches.gathering(accountId, plan, Optional.empty(), errand);
            return new Glimpse(
                    gather(gathering, errand),
                    SearchReports.of(plan, gathering.lanes()).sources());
        } finally {
            leftovers.forEach(kept -> kept.clear(wanted.previewId()));
        }
    }

    /** A rate limit is not waited out. With no post yet it is the answer, so that the topic does not pass for an empty one. */
    private static List<Post> gather(Gathering gathering, Errand errand) {
        List<Post> posts = new ArrayList<>();
        while (!gathering.isDone() && gathering.idleFor().isEmpty()) {
            errand.check().run();
            posts.addAll(gathering.next().posts());
        }
        if (posts.isEmpty() && !gathering.isDone()) {
            throw ApiException.tooManyRequests(
                    "The platform's rate limit is reached. A dataset run would wait for it.");
        }
        return posts;
    }
}
