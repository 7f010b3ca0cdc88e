package dev.earshot.worker.enrich;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.worker.llm.Consultation;
import dev.earshot.worker.llm.LlmFailure;
import dev.earshot.worker.llm.Question;
import dev.earshot.worker.llm.Shape;
import dev.earshot.worker.source.Fetched;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Has the LLM analyse one run's posts, in any language. Wherever it fails, the local result stands. */
final class SecondOpinion {

    private static final int POSTS_A_CALL = 8;
    private static final int CHARACTERS_A_CALL = 12_000;
    private static final int CHARACTERS_A_POST = 6000;

    private final Consultation llm;
    private final List<LlmField> fields;
    private final long limit;
    private final Troubles troubles;
    private long analysed;

    /** The id is random, so that no post can speak for another in its batch. */
    record Shown(String id, String text) {}

    private record Asked(List<Integer> indexes, CollectedPost post, Shown shown) {}

    private record Wording(PostRef post, String text) {

        static Wording of(CollectedPost post) {
            return new Wording(post.post().ref(), post.allText());
        }
    }

    SecondOpinion(Consultation llm, Wishes wishes, long analysedSoFar, Troubles troubles) {
        this.llm = llm;
        this.fields = wishes.actions().stream().map(LlmField::of).toList();
        this.limit = wishes.llmPosts();
        this.analysed = analysedSoFar;
        this.troubles = troubles;
    }

    long analysed() {
        return analysed;
    }

    /** Whether this model has analysed the post's present text. One of its quotes may have given way to a local result. */
    boolean isKnown(CollectedPost stored) {
        List<Analysis> wanted = fields.stream()
                .flatMap(field -> stored.analysis(field.action()).stream())
                .toList();
        Predicate<Analysis> isOurs =
                made -> made.engine().equals(llm.engine()) && made.version().equals(LlmField.VERSION);
        return wanted.size() == fields.size()
                && wanted.stream().anyMatch(isOurs)
                && wanted.stream()
                        .allMatch(made ->
                                isOurs.test(made) || LlmField.of(made.action()).quotes());
    }

    /** A post that a batch has twice is asked about once. */
    List<CollectedPost> on(List<CollectedPost> posts, IntPredicate isSpared) {
        Map<Wording, List<Integer>> places = IntStream.range(0, posts.size())
                .filter(index ->
                        !isSpared.test(index) && !posts.get(index).allText().isBlank())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> Wording.of(posts.get(index)), LinkedHashMap::new, Collectors.toList()));
        List<Asked> readable = places.values().stream()
                .map(same -> new Asked(same, posts.get(same.get(0)), shown(posts.get(same.get(0)))))
                .toList();
        if (readable.size() > limit - analysed) {
            troubles.note(Trouble.LLM_LIMIT, "");
        }
        List<CollectedPost> results = new ArrayList<>(posts);
        List<List<Asked>> batches =
                batched(readable.stream().limit(Math.max(0, limit - analysed)).toList());
        for (Map<List<Integer>, List<Analysis>> improved : Fetched.concurrently(batches, this::ask)) {
            improved.forEach((same, analyses) ->
                    same.forEach(index -> results.set(index, posts.get(index).withAnalyses(analyses))));
            analysed += improved.size();
        }
        return results;
    }

    private static Shown shown(CollectedPost post) {
        return new Shown(UUID.randomUUID().toString().substring(0, 8), Text.cut(post.allText(), CHARACTERS_A_POST));
    }

    private static List<List<Asked>> batched(List<Asked> posts) {
        List<List<Asked>> batches = new ArrayList<>();
        int room = 0;
        for (Asked post : posts) {
            if (post.shown().text().length() > room
                    || batches.get(batches.size() - 1).size() == POSTS_A_CALL) {
                batches.add(new ArrayList<>());
                room = CHARACTERS_A_CALL;
            }
            batches.get(batches.size() - 1).add(post);
            room -= post.shown().text().length();
        }
        return batches;
    }

    /** The analyses of the posts that it improved, by the posts' indexes. */
    private Map<List<Integer>, List<Analysis>> ask(List<Asked> batch) {
        Map<List<Integer>, List<Analysis>> improved = new HashMap<>();
        try {
            JsonNode answer = llm.ask(questionOn(batch));
            for (Asked asked : batch) {
                improve(asked, answer).ifPresent(analyses -> improved.put(asked.indexes(), analyses));
            }
        } catch (LlmFailure failure) {
            troubles.note(Trouble.LLM_FAILED, failure.detail());
        }
        return improved;
    }

    private Question questionOn(List<Asked> batch) {
        Shape.Fields row = Shape.with("id", Shape.text());
        var instructions = new StringBuilder("""
                You analyse social media posts for market research. Judge each post by itself, and answer for each under its id.
                A quote must be copied from that post letter for letter, in its own language. For each post give:
                """);
        for (LlmField field : fields) {
            row = row.and(field.name(), field.shape());
            instructions
                    .append("- ")
                    .append(field.name())
                    .append(": ")
                    .append(field.meaning())
                    .append('\n');
        }
        return Question.of(
                        instructions.toString(),
                        Map.of("posts", batch.stream().map(Asked::shown).toList()),
                        Shape.with("posts", Shape.listOf(row)))
                .usableWhen(answer -> batch.stream()
                        .anyMatch(asked -> fields.stream()
                                .anyMatch(field ->
                                        field.shape().fits(rowOf(asked, answer).path(field.name())))));
    }

    private Optional<List<Analysis>> improve(Asked asked, JsonNode answer) {
        JsonNode row = rowOf(asked, answer);
        boolean wasCut = asked.shown().text().length() < asked.post().allText().length();
        List<Analysis> analyses = new ArrayList<>();
        for (LlmField field : fields) {
            Optional<Analysis> local = asked.post().analysis(field.action());
            if (!field.shape().fits(row.path(field.name()))) {
                troubles.note(Trouble.LLM_FAILED, "Its answer left a post out, or gave a value that is not allowed.");
            }
            local.filter(any -> wasCut && field.needsWholePost())
                    .or(() -> field.read(row.path(field.name()), asked.shown().text(), llm.engine()))
                    .or(() -> local)
                    .ifPresent(analyses::add);
        }
        return analyses.stream().noneMatch(made -> made.version().equals(LlmField.VERSION))
                ? Optional.empty()
                : Optional.of(analyses);
    }

    private static JsonNode rowOf(Asked asked, JsonNode answer) {
        return answer.path("posts")
                .valueStream()
                .filter(row -> row.path("id").asText().equals(asked.shown().id()))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
