package dev.earshot.worker.briefing;

import dev.earshot.contracts.internal.Digest;
import dev.earshot.contracts.internal.Inquiry;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.job.InternalRoutes;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Where the assistant has a prompt read and posts digested, when there is no LLM to do it. */
@Singleton
class BriefingRoutes {
    private final Analyzer analyzer;

    BriefingRoutes(Analyzer analyzer) {
        this.analyzer = analyzer;
    }

    void install(@Observes Router router) {
        InternalRoutes.onPost(
                router, Inquiry.PATH, Inquiry.Request.class, (accountId, asked) -> Inquiries.read(asked.prompt()));
        InternalRoutes.onPost(
                router,
                Digest.PATH,
                Digest.Request.class,
                (accountId, asked) -> new Digester(analyzer, asked.inquiry()).digest(asked.posts(), asked.others()));
    }
}
