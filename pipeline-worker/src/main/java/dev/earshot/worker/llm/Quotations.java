package dev.earshot.worker.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks what a model says that a text says. */
public final class Quotations {

    private static final int MAX_LENGTH = 1000;

    private Quotations() {}

    /** The text's own spelling of a quote, which may differ in case, spacing and the kind of quotation mark. */
    public static Optional<String> find(JsonNode quote, String text) {
        String wanted = quote.isTextual() ? quote.asText().strip() : "";
        if (wanted.isEmpty() || wanted.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String pattern = Arrays.stream(plain(wanted).split("(?U)\\s+"))
                .map(Pattern::quote)
                .collect(Collectors.joining("\\s+"));
        // Only Latin words have ends that can be told; "art" is not a quote of "start", nor "ann" of "@ann".
        String whole = (wanted.matches("(?s)[A-Za-z].*") ? "(?<![A-Za-z@]|\\bu/)" : "")
                + pattern
                + (wanted.matches("(?s).*[A-Za-z]") ? "(?![A-Za-z])" : "");
        // As it is written first: "US" is not "us".
        return IntStream.of(0, Pattern.CASE_INSENSITIVE)
                .mapToObj(flags -> Pattern.compile(whole, flags | Pattern.UNICODE_CHARACTER_CLASS)
                        .matcher(plain(text)))
                .filter(Matcher::find)
                .map(found -> text.substring(found.start(), found.end()))
                .findFirst();
    }

    /** A model's own words, as one line of bounded length; empty when there are none, or when they hold a link. */
    public static Optional<String> ownWords(JsonNode said, int maxLength) {
        String line = said.isTextual()
                ? said.asText().replaceAll("(?U)[\\s\\p{Cntrl}]+", " ").strip()
                : "";
        return Optional.of(Text.cut(line, maxLength))
                .filter(text -> !text.isEmpty() && !text.matches("(?i).*(://|www\\.).*"));
    }

    private static String plain(String text) {
        return text.replace('’', '\'').replace('‘', '\'').replace('“', '"').replace('”', '"');
    }
}
