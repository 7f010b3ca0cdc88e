package dev.earshot.worker.enrich;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.worker.llm.Consultation;
import dev.earshot.worker.llm.LlmFailure;
import dev.earshot.worker.llm.Question;
import dev.earshot.worker.llm.Shape;
import dev.earshot.worker.source.Fetched;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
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

    private record Asked(int index, CollectedPost post, Shown shown) {}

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

    List<CollectedPost> on(List<CollectedPost> posts) {
        List<Asked> readable = IntStream.range(0, posts.size())
                .filter(index -> !posts.get(index).allText().isBlank())
                .mapToObj(index -> new Asked(index, posts.get(index), shown(posts.get(index))))
                .toList();
        if (readable.size() > limit - analysed) {
            troubles.note(Trouble.LLM_LIMIT, "");
        }
        List<CollectedPost> results = new ArrayList<>(posts);
        List<List<Asked>> batches =
                batched(readable.stream().limit(Math.max(0, limit - analysed)).toList());
        for (Map<Integer, CollectedPost> improved : Fetched.concurrently(batches, this::ask)) {
            improved.forEach(results::set);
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

    /** The posts that it improved, by their index. */
    private Map<Integer, CollectedPost> ask(List<Asked> batch) {
        Map<Integer, CollectedPost> improved = new HashMap<>();
        try {
            JsonNode answer = llm.ask(questionOn(batch));
            for (Asked asked : batch) {
                improve(asked, answer).ifPresent(post -> improved.put(asked.index(), post));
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

    private Optional<CollectedPost> improve(Asked asked, JsonNode answer) {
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
                : Optional.of(asked.post().withAnalyses(analyses));
    }

    private static JsonNode rowOf(Asked asked, JsonNode answer) {
        return answer.path("posts")
                .valueStream()
                .filter(row -> row.path("id").asText().equals(asked.shown().id()))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
