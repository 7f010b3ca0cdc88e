package dev.earshot.system;

import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A search by meaning in a dataset that has most of the installation's vectors. */
class BroadSearchIT {
    /** Random vectors, of the version that the one real post has: the model would take a minute over so many. */
    private static final String EMBED = """
            WITH made AS (SELECT key, ('x' || md5(post_id) || md5(post_id || 'a') || md5(post_id || 'b'))::bit(384) AS signs
                          FROM mention WHERE post_id LIKE 'broad-%'),
                 sketched AS (INSERT INTO embedding_sketch SELECT key, 0.8, signs FROM made)
            INSERT INTO embedding
            SELECT key, (SELECT version FROM embedding JOIN mention ON key = mention_key WHERE post_id = 'real-beside-broad'),
                   decode(replace(replace(signs::text, '0', 'ec'), '1', '14'), 'hex'), now(), now()
            FROM made""";

    private final Api api = Api.newAccount();

    @Test
    void findsWhatItWouldWithAFilterThatAllPassAndNothingOfItsNeighbour() {
        String broad = imported("broad-a", 12_000);
        imported("broad-b", 2000);
        byte[] real = "id,text\nreal-beside-broad,They lost my bag again".getBytes(UTF_8);
        api.ended(api.upload(api.newDataset(), "", real).data(202));
        Database.column("dataset-service", EMBED);
        Database.column("dataset-service", "ANALYZE embedding_sketch");

        List<String> found = search(broad, "[]");

        assertThat(found).hasSize(100).allMatch(id -> id.startsWith("broad-a")).isEqualTo(search(broad, "['other']"));
    }

    private String imported(String series, int posts) {
        String rows = IntStream.range(0, posts)
                .mapToObj(n -> series + n + ",Row")
                .collect(Collectors.joining("\n", "id,text\n", ""));
        return api.imported(rows.getBytes(UTF_8));
    }

    private List<String> search(String dataset, String sources) {
        return ids(api.post(
                        "/v1/mentions",
                        json("{dataset_ids: ['" + dataset + "'], sources: " + sources
                                + ", q: 'lost luggage', search_mode: 'semantic', limit: 100}"))
                .data(200));
    }
}
