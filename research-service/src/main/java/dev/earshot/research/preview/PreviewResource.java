package dev.earshot.research.preview;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Report;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/v1/research_previews/{id}")
public class PreviewResource {
    private final Previews previews;

    public record PreviewView(
            String id, String query, List<Report.SourceReport> sources, List<PostView> posts, Instant createdAt) {
        static PreviewView of(Preview preview) {
            return new PreviewView(
                    preview.id(),
                    preview.query(),
                    preview.sources(),
                    preview.posts().stream().map(PostView::of).toList(),
                    preview.createdAt());
        }
    }

    /** The author is a mention's {@code author.title}, and the time is in Unix seconds. */
    public record PostView(
            Source source,
            String id,
            @Nullable String author,
            @Nullable String title,
            String text,
            @Nullable String url,
            @Nullable Long numLikes,
            @Nullable Long numComments,
            @Nullable Long createdAt) {
        static PostView of(Post post) {
            Instant time = post.createdAt();
            return new PostView(
                    post.source(),
                    post.id(),
                    post.author().title(),
                    post.title(),
                    post.text(),
                    post.url(),
                    post.counts().likes(),
                    post.counts().comments(),
                    time == null ? null : time.getEpochSecond());
        }
    }

    PreviewResource(Previews previews) {
        this.previews = previews;
    }

    @GET
    public Uni<Reply<PreviewView>> get(RoutingContext request, @RestPath String id) {
        return previews.get(Caller.of(request).accountId(), id)
                .map(PreviewView::of)
                .map(Reply::of);
    }

    @DELETE
    public Uni<Void> delete(RoutingContext request, @RestPath String id) {
        return previews.delete(Caller.of(request).accountId(), id);
    }
}
