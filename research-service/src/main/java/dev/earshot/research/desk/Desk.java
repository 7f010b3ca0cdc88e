package dev.earshot.research.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.internal.FoundPosts;
import dev.earshot.contracts.internal.Glimpse;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.peer.Peers;
import dev.earshot.research.evidence.Check;
import dev.earshot.research.evidence.Names;
import dev.earshot.research.preview.Preview;
import dev.earshot.research.preview.Previews;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one turn works with. It reads and creates as the caller, and has no way to change or delete. It notes what was used
 * and who was seen. Its calls block, and a refusal is thrown as it came.
 */
public final class Desk {
    /** As much of a post as the analyses read. */
    private static final int WHOLE_TEXT = 20_000;

    private static final int PAGE = 100;
    private static final int MAX_DATASETS = 1000;
    private static final Duration LONGEST_CALL = Duration.ofSeconds(100);

    private final Caller caller;
    private final Peers peers;
    private final Previews previews;
    private final Deadline deadline;
    private final Set<Reference> references = new LinkedHashSet<>();
    private final Set<Person> people = new HashSet<>();
    private final Names names = new Names();

    public Desk(Caller caller, Peers peers, Previews previews, Deadline deadline) {
        this.caller = caller;
        this.peers = peers;
        this.previews = previews;
        this.deadline = deadline;
    }

    public JsonNode get(String path) {
        return call(HttpMethod.GET, path, null).path("data");
    }

    public JsonNode post(String path, Object body) {
        return call(HttpMethod.POST, path, body).path("data");
    }

    /** The newest first. */
    public List<Dataset> datasets() {
        List<Dataset> all = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = call(HttpMethod.GET, "/v1/datasets?limit=" + PAGE + "&cursor=" + cursor, null);
            page.path("data").forEach(row -> all.add(Json.MAPPER.convertValue(row, Dataset.class)));
            cursor = page.path("cursor").asText("");
        } while (!cursor.isEmpty() && all.size() < MAX_DATASETS);
        all.forEach(dataset -> names.addTitle(dataset.title()));
        return all;
    }

    public Optional<Dataset> dataset(String id) {
        return unlessUnknown(() -> Json.MAPPER.convertValue(get("/v1/datasets/" + Ids.forPath(id)), Dataset.class));
    }

    public List<Group> groups(Scope scope, String groupBy, int limit) {
        return List.of(Json.MAPPER.convertValue(
                post(
                        "/v1/mentions/stats",
                        scope.toBody().put("group_by", groupBy).put("limit", limit)),
                Group[].class));
    }

    /** The most active, by handle. A row does not say on which source, so each is noted for all. */
    public List<Group> authors(Scope scope, int limit) {
        List<Group> authors = groups(scope, "username", limit);
        List<Group> sources = groups(scope, "source", PAGE);
        authors.forEach(author -> sources.forEach(source -> saw(
                new Person(WireEnum.of(Source.class, String.valueOf(source.key())), String.valueOf(author.key())))));
        return authors;
    }

    public long count(Scope scope) {
        return groups(scope, "source", PAGE).stream().mapToLong(Group::count).sum();
    }

    /** One page, for a body of {@code /v1/mentions}. */
    public FoundPosts find(ObjectNode body) {
        FoundPosts found =
                await(peers.owner(RunOwner.DATASET).post(caller.accountId(), FoundPosts.PATH, body, FoundPosts.class));
        found.posts().forEach(post -> saw(post.post()));
        return found;
    }

    /** Those of them that a dataset or a preview holds. */
    public List<CollectedPost> lookUp(Set<PostRef> wanted) {
        Map<PostRef, CollectedPost> found = new HashMap<>();
        await(previews.postsAmong(caller.accountId(), wanted))
                .forEach(post -> found.put(post.ref(), CollectedPost.of(post)));
        List<PostRef> all = List.copyOf(wanted);
        for (int from = 0; from < all.size(); from += PAGE) {
            List<PostRef> some = all.subList(from, Math.min(all.size(), from + PAGE));
            findAll(Scope.EVERYTHING.toBody().putPOJO("post_refs", some).put("max_text_length", WHOLE_TEXT), PAGE)
                    .forEach(post -> found.put(post.post().ref(), post));
        }
        return List.copyOf(found.values());
    }

    /** Page after page, until it has that many. */
    public List<CollectedPost> findAll(ObjectNode body, int count) {
        List<CollectedPost> posts = new ArrayList<>();
        String cursor = "";
        while (cursor != null && posts.size() < count) {
            FoundPosts page = find(body.deepCopy()
                    .put("limit", Math.min(PAGE, count - posts.size()))
                    .put("cursor", cursor));
            posts.addAll(page.posts());
            cursor = page.cursor();
        }
        return posts;
    }

    public Preview takePreview(SearchQuery.Prompt search) {
        String id = Ids.next("rp");
        Glimpse glimpse = askWorker(
                Glimpse.PATH, new Glimpse.Request(id, search), Glimpse.class, Glimpse.PATIENCE.plusSeconds(10));
        await(previews.save(caller.accountId(), id, search.searchQuery(), glimpse));
        return preview(id);
    }

    public Preview preview(String id) {
        Preview preview = await(previews.get(caller.accountId(), id));
        preview.posts().forEach(this::saw);
        used(Reference.Type.RESEARCH_PREVIEW, preview.id());
        return preview;
    }

    public <T> T askWorker(String path, Object question, Class<T> answer) {
        return askWorker(path, question, answer, LONGEST_CALL);
    }

    public <T> T askWorker(String path, Object question, Class<T> answer, Duration patience) {
        // Sooner than the call's own time-out, after which the next worker would be asked the same.
        return await(peers.workers()
                .within(patience.plusSeconds(1))
                .post(caller.accountId(), path, question, answer)
                .ifNoItem()
                .after(patience)
                .failWith(Desk::tooSlow));
    }

    public Check.Checked check(String answer) {
        return new Check(this::lookUp, names).of(answer);
    }

    public void used(Reference.Type type, String id) {
        references.add(new Reference(type, id));
    }

    public void saw(Person person) {
        people.add(person);
    }

    public List<Reference> references() {
        return List.copyOf(references);
    }

    public Set<Person> people() {
        return people;
    }

    public Names names() {
        return names;
    }

    public Deadline deadline() {
        return deadline;
    }

    public static <T> Optional<T> unlessUnknown(Supplier<T> call) {
        try {
            return Optional.of(call.get());
        } catch (ApiException refusal) {
            if (ApiException.isNotFound(refusal)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private void saw(Post post) {
        Person.of(post.source(), post.author().username()).ifPresent(people::add);
    }

    private JsonNode call(HttpMethod method, String path, @Nullable Object body) {
        return await(peers.serving(path).orElseThrow().within(LONGEST_CALL).callAs(caller, method, path, body));
    }

    private <T> T await(Uni<T> call) {
        return call.ifNoItem()
                .after(deadline.left())
                .failWith(Desk::tooSlow)
                .await()
                .indefinitely();
    }

    private static ApiException tooSlow() {
        return new ApiException(
                ApiException.UNAVAILABLE, "service_unavailable", "The answer took too long. Ask for less at once.");
    }
}
