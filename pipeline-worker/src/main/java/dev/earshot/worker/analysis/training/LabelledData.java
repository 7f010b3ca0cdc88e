package dev.earshot.worker.analysis.training;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.earshot.contracts.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the public data sets from a folder laid out as docs/analysis.md describes. */
record LabelledData(Path folder) {
    private static final String NEUTRAL = "neutral";
    private static final List<String> TWEET_CLASSES = List.of("negative", NEUTRAL, "positive");

    LabelledSet tweetSentiment() throws IOException {
        return new LabelledSet("TweetEval", tweets("train_rebuilt"), tweets("val"));
    }

    /** Curiosity, confusion, realisation and surprise, which the authors call ambiguous, take no side: neutral. */
    LabelledSet redditSentiment() throws IOException {
        Map<String, String> sentiments = groups("sentiment_dict.json");
        sentiments.values().removeIf("ambiguous"::equals);
        return reddit(sentiments);
    }

    LabelledSet redditEmotions() throws IOException {
        return reddit(groups("ekman_mapping.json"));
    }

    /** The Broad Twitter Corpus, then WNUT 2017. */
    List<TaggedText> namesToLearn() throws IOException {
        return Stream.concat(tagged("btc/btc.train").stream(), tagged("wnut17/wnut17train.conll").stream())
                .toList();
    }

    List<TaggedText> twitterNames() throws IOException {
        return tagged("btc/btc.dev");
    }

    List<TaggedText> emergingNames() throws IOException {
        return tagged("wnut17/emerging.dev.conll");
    }

    /** The training texts of TweetEval and GoEmotions, without their labels. */
    List<String> plainTexts() throws IOException {
        return Stream.concat(tweetSentiment().training().stream(), redditEmotions().training().stream())
                .map(Example::text)
                .toList();
    }

    /** A TweetTopic split, with its own names of topics. */
    List<Example> topics(String split) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String line : lines("tweet-topic-xl/en_" + split + "_0.jsonl")) {
            JsonNode row = Json.MAPPER.readTree(line);
            examples.add(new Example(
                    row.path("text").asText(),
                    row.path("topics").valueStream().map(JsonNode::asText).collect(Collectors.toUnmodifiableSet())));
        }
        return examples;
    }

    private List<TaggedText> tagged(String file) throws IOException {
        return TaggedText.readAll(folder.resolve(file));
    }

    private List<Example> tweets(String split) throws IOException {
        List<String> texts = lines("tweeteval-sentiment/" + split + "_text.txt");
        List<String> labels = lines("tweeteval-sentiment/" + split + "_labels.txt");
        if (texts.size() != labels.size()) {
            throw new IOException(
                    "TweetEval's %s split has %d texts but %d labels".formatted(split, texts.size(), labels.size()));
        }
        return IntStream.range(0, texts.size())
                .mapToObj(row -> new Example(texts.get(row), Set.of(numbered(TWEET_CLASSES, labels.get(row)))))
                .toList();
    }

    private LabelledSet reddit(Map<String, String> groups) throws IOException {
        List<String> classes = lines("goemotions/emotions.txt").stream()
                .map(emotion -> groups.getOrDefault(emotion, NEUTRAL))
                .toList();
        return new LabelledSet("GoEmotions", comments("train.tsv", classes), comments("dev.tsv", classes));
    }

    private List<Example> comments(String file, List<String> classes) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String line : lines("goemotions/" + file)) {
            String[] columns = line.split("\t", -1);
            if (columns.length < 2) {
                throw new IOException("Line %d of %s has no labels".formatted(examples.size() + 1, file));
            }
            Set<String> labels = Arrays.stream(columns[1].split(","))
                    .map(number -> numbered(classes, number))
                    .collect(Collectors.toUnmodifiableSet());
            examples.add(new Example(columns[0], labels));
        }
        return examples;
    }

    /** From each of the 27 emotions to the group that the file puts it in. */
    private Map<String, String> groups(String file) throws IOException {
        Map<String, List<String>> members = new ObjectMapper()
                .readValue(Files.readString(folder.resolve("goemotions/" + file)), new TypeReference<>() {});
        Map<String, String> groups = new HashMap<>();
        members.forEach((group, emotions) -> emotions.forEach(emotion -> groups.put(emotion, group)));
        return groups;
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    private static String numbered(List<String> classes, String number) {
        return IntStream.range(0, classes.size())
                .filter(index -> Integer.toString(index).equals(number.strip()))
                .mapToObj(classes::get)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The label '%s' is not a number from 0 to %d".formatted(number, classes.size() - 1)));
    }
}
