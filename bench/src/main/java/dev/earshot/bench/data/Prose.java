package dev.earshot.bench.data;

import dev.earshot.bench.Failure;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Made-up English. Its subjects, its names and its lengths are skewed as real posts' are: a few are common, and most are rare. */
public final class Prose {
    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");
    private static final Map<String, List<String>> LISTS = readLists();
    private static final int NAMES = 500_000;
    private static final int MOST_SENTENCES = 60;
    private static final List<String> SYLLABLES = List.of(
            "bar", "cal", "den", "el", "for", "gan", "hol", "is", "jen", "kin", "lo", "mer", "nor", "ol", "pen", "ros",
            "son", "ton", "ver", "wick");

    private final RandomGenerator random;
    private final List<String> things;

    /** About one subject. */
    public Prose(RandomGenerator random) {
        List<String> subjects = list("subject");
        this.random = random;
        this.things = List.of(subjects.get(skewed(random, subjects.size())).split(", "));
    }

    public String title() {
        return filled("title");
    }

    /** Three sentences as a rule, and now and then dozens. */
    public String text() {
        long sentences = Math.min(MOST_SENTENCES, Math.round(3 * Math.exp(0.8 * random.nextGaussian())));
        return Stream.generate(this::sentence).limit(sentences).collect(Collectors.joining(" "));
    }

    public String sentence() {
        return filled("sentence");
    }

    /** A rank below the bound, by Zipf's law: each is about as likely as 1 / (rank + 1). */
    static int skewed(RandomGenerator random, int bound) {
        return Math.min(bound - 1, (int) Math.pow(bound + 1.0, random.nextDouble()) - 1);
    }

    static String name(int rank) {
        var name = new StringBuilder();
        for (int rest = rank + SYLLABLES.size(); rest > 0; rest /= SYLLABLES.size()) {
            name.append(SYLLABLES.get(rest % SYLLABLES.size()));
        }
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private String filled(String list) {
        return SLOT.matcher(anyOf(list(list))).replaceAll(slot -> switch (slot.group(1)) {
            case "thing" -> anyOf(things);
            case "name" -> name(skewed(random, NAMES));
            case "number" -> String.valueOf(2 + skewed(random, 2000));
            default -> anyOf(list(slot.group(1)));
        });
    }

    private String anyOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> list(String name) {
        return Objects.requireNonNull(LISTS.get(name), name);
    }

    /** Lines of {@code list: entry | entry}. */
    private static Map<String, List<String>> readLists() {
        String file = Failure.unless(() -> {
            try (InputStream in = Objects.requireNonNull(Prose.class.getResourceAsStream("prose.txt"))) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            }
        });
        return file.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(": ", 2))
                .collect(Collectors.groupingBy(
                        line -> line[0],
                        Collectors.flatMapping(line -> Stream.of(line[1].split(" \\| ", -1)), Collectors.toList())));
    }
}
