package dev.earshot.bench.data;

import dev.earshot.bench.Stage;
import dev.earshot.bench.stack.Account;
import dev.earshot.bench.stack.Database;
import dev.earshot.bench.stack.Stack;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The datasets that pages are read from, in a stack's first account.
 *
 * @param second a twentieth as large as the main one
 * @param tiny as large in either stack
 */
public record Library(Stack stack, Account account, String main, String second, String tiny) {
    public static final String MAIN = "main";

    private static final int TINY_POSTS = 1000;

    /** The model would take hours over a million posts, so every tenth is given a made-up sentiment, in SQL. */
    private static final String LABEL = """
            WITH made AS MATERIALIZED (
                SELECT key, observed_at, (ARRAY['negative', 'neutral', 'neutral', 'positive'])[1 + key / 10 %% 4] AS class,
                       round((0.5 + random() / 2)::numeric, 4) AS score
                FROM mention
                WHERE key %% 10 = 0 AND account_key = (SELECT key FROM scope WHERE owner_id = '%s')),
            analysed AS (
                INSERT INTO analysis (mention_key, action, texts, scores, engine, version, observed_at, made_at)
                SELECT key, 'sentiment', ARRAY[class],
                       jsonb_build_object('negative', (1 - score) / 2, 'neutral', (1 - score) / 2, 'positive', (1 - score) / 2)
                           || jsonb_build_object(class, score),
                       'local', 'bench', observed_at, now()
                FROM made
                ON CONFLICT DO NOTHING)
            UPDATE listing
            SET sentiment_score = CASE class WHEN 'negative' THEN -1 WHEN 'positive' THEN 1 ELSE 0 END * (3 * score - 1) / 2 * 1000000
            FROM made
            WHERE mention_key = made.key""";

    /** Loads what the stack does not have yet. The tiny dataset comes last, and so shows that all is there. */
    public static Library in(Stack stack, int posts, Stage stage) {
        Account account = stack.firstAccount();
        String main = account.dataset(MAIN, posts)
                .orElseGet(() -> account.imported(MAIN, mainFile(stage, posts), Account.PLAIN));
        String second = account.dataset("second", posts / 20)
                .orElseGet(() ->
                        account.imported("second", PostFile.madeUp(stage.newFile(), "s", posts / 20), Account.PLAIN));
        String tiny = account.dataset("tiny", TINY_POSTS).orElseGet(() -> {
            String dataset = account.imported("tiny", PostFile.madeUp(stage.newFile(), "t", TINY_POSTS), Account.PLAIN);
            try (Database database = stack.connect()) {
                database.run(LABEL.formatted(account.id()));
                database.settle();
            }
            return dataset;
        });
        return new Library(stack, account, main, second, tiny);
    }

    public static PostFile mainFile(Stage stage, int posts) {
        return PostFile.madeUp(stage.newFile(), "m", posts);
    }

    /** The body of a request about the main dataset. */
    public Map<String, Object> inMain(Map<String, ?> more) {
        Map<String, Object> body = new HashMap<>(Map.of("dataset_ids", List.of(main)));
        body.putAll(more);
        return body;
    }

    public static Map<String, ?> withKeyword(String word) {
        return Map.of("filters", List.of(List.of(Map.of("type", "keyword", "operator", "is", "value", word))));
    }

    public static Map<String, ?> withSentiment(String sentiment) {
        return Map.of("filters", List.of(List.of(Map.of("type", "sentiment", "values", List.of(sentiment)))));
    }
}
