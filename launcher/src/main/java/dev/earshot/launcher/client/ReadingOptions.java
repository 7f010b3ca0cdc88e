package dev.earshot.launcher.client;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** How to read the files of an import. The API checks the values. */
final class ReadingOptions {
    private final Map<String, String> parameters = new HashMap<>();

    @Option(names = "--format", paramLabel = "NAME", description = "Such as pushshift, apify, 4cat or csv (detected).")
    void format(String name) {
        parameters.put("format", name);
    }

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250 (detected).")
    void encoding(String name) {
        parameters.put("encoding", name);
    }

    @Option(names = "--source", paramLabel = "NAME", description = "For a table's rows that name none (other).")
    void source(String name) {
        parameters.put("source", name);
    }

    @Option(names = "--columns", paramLabel = "PAIRS", description = "Such as text:Body,created_at:Posted.")
    void columns(String pairs) {
        parameters.put("columns", pairs);
    }

    @Option(names = "--time-zone", paramLabel = "ZONE", description = "For a table's times that name none (UTC).")
    void timeZone(String zone) {
        parameters.put("time_zone", zone);
    }

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy or mdy, where a table's dates do not show it.")
    void dateOrder(String order) {
        parameters.put("date_order", order);
    }

    @Option(names = "--engine", paramLabel = "NAME", description = "local or llm: what makes the analyses (local).")
    void engine(String name) {
        parameters.put("engine", name);
    }

    @Option(
            names = "--max-llm-posts",
            paramLabel = "N",
            description = "With --engine llm, how many posts it may analyse.")
    void maxLlmPosts(String count) {
        parameters.put("max_llm_posts", count);
    }

    @Option(names = "--no-embed", description = "Faster, but the posts cannot be searched by meaning.")
    void noEmbed(boolean skip) {
        parameters.put("embed", String.valueOf(!skip));
    }

    Map<String, String> parameters() {
        return Map.copyOf(parameters);
    }
}
