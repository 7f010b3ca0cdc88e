package dev.earshot.research.briefing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.internal.Digest;
import dev.earshot.contracts.internal.Inquiry;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Scope;
import dev.earshot.research.evidence.Markdown;
import dev.earshot.research.preview.Preview;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A briefing on some posts: figures over all of them, and themes and quotes from as many as can be read while somebody waits. */
record PostBriefing(Desk desk, Inquiry inquiry) {
    private static final int POSTS_READ = 200;
    private static final int TEXT_READ = 4000;
    private static final int QUOTES_IN_ALL = 8;
    private static final int FEWEST_QUOTES = 3;
    private static final int OTHERS_READ = 200;
    private static final int OTHERS_TEXT = 1000;

    String of(Match match) {
        var figures = new Figures(desk, match);
        ObjectNode order = orderFor(figures.areAnalysed());
        List<CollectedPost> posts = desk.findAll(
                match.scope().toBody().put("max_text_length", TEXT_READ).setAll(order), POSTS_READ);
        List<CollectedPost> others = desk.findAll(
                Scope.EVERYTHING.in(match.dataset().id()).toBody().put("max_text_length", OTHERS_TEXT), OTHERS_READ);
        // Posts that were found by meaning have no sentence with the words, and are read from their start.
        List<String> subject = match.scope().mode() == Scope.Mode.KEYWORD ? inquiry.subject() : List.of();
        Digest digest = digest(
                new Digest.Request(posts, others, new Inquiry(subject, inquiry.stance(), inquiry.aspects(), false)));
        String read = posts.size() < match.count() ? "the %d %s".formatted(posts.size(), adjectiveFor(order)) : "them";
        return Wording.paragraphs(
                heading(match.dataset().title()),
                match.dropped().isEmpty()
                        ? ""
                        : "Too few posts have all your words, so this leaves out " + Wording.subject(match.dropped())
                                + ".",
                figures.volume(),
                figures.areAnalysed() ? figures.sentiment() : sentimentOf(digest, read),
                brands(digest, read),
                wants(Inquiry.Aspect.TREND) ? figures.trend() : "",
                wants(Inquiry.Aspect.AUTHORS) ? figures.authors() : "",
                findings(digest, posts, read));
    }

    String of(Preview preview) {
        List<CollectedPost> posts =
                preview.posts().stream().map(CollectedPost::of).toList();
        Digest digest = digest(new Digest.Request(posts, posts, inquiry));
        return Wording.paragraphs(
                heading(preview.query()),
                "The preview of %s has **%s**, which is too few to generalise from."
                        .formatted(Wording.bold(preview.query()), Wording.count(posts.size(), "post")),
                sentimentOf(digest, "them"),
                findings(digest, posts, "them"));
    }

    private Digest digest(Digest.Request request) {
        return desk.askWorker(Digest.PATH, request, Digest.class);
    }

    private ObjectNode orderFor(boolean areAnalysed) {
        ObjectNode order = Json.MAPPER.createObjectNode();
        if (areAnalysed && inquiry.stance() != Sentiment.NEUTRAL) {
            return order.put("sort", "sentiment_score")
                    .put("order", inquiry.stance() == Sentiment.NEGATIVE ? "asc" : "desc");
        }
        return order.put("sort", inquiry.subject().isEmpty() ? "likes" : "relevance");
    }

    private String adjectiveFor(ObjectNode order) {
        return order.has("order")
                ? "most " + inquiry.stance().wireName()
                : inquiry.subject().isEmpty() ? "most liked" : "most relevant";
    }

    private String heading(String whole) {
        String verb = switch (inquiry.stance()) {
            case NEGATIVE -> "dislike";
            case NEUTRAL -> wants(Inquiry.Aspect.QUESTIONS) ? "ask" : "say";
            case POSITIVE -> "like";
        };
        String topic = inquiry.subject().isEmpty() ? Markdown.plain(whole) : Wording.subject(inquiry.subject());
        return "## "
                + Pattern.compile("^\\p{Ll}(?!\\p{Lu})")
                        .matcher(topic)
                        .replaceFirst(first -> first.group().toUpperCase(Locale.ROOT))
                + ": what people " + verb;
    }

    private static String sentimentOf(Digest digest, String read) {
        return digest.sentiments().isEmpty()
                ? "Sentiment and themes are found only in English, which these posts are not in."
                : "**Sentiment** of " + read + ": " + Figures.split(digest.sentiments()) + ".";
    }

    private String brands(Digest digest, String read) {
        List<String> brands = digest.brands().stream()
                .map(brand -> Markdown.plain(brand.name()) + " (" + brand.posts() + ")")
                .toList();
        if (brands.isEmpty()) {
            return wants(Inquiry.Aspect.BRANDS) ? "No brand is named in more than one of " + read + "." : "";
        }
        return "**Brands** that " + (read.equals("them") ? "they" : read) + " name most: " + Text.listed(brands) + ".";
    }

    private String findings(Digest digest, List<CollectedPost> posts, String read) {
        Map<PostRef, Post> byRef = posts.stream()
                .map(CollectedPost::post)
                .collect(Collectors.toMap(Post::ref, post -> post, (first, again) -> first));
        Function<Digest.Quote, String> quoted =
                quote -> Wording.quote(quote.text(), Objects.requireNonNull(byRef.get(quote.post())));
        List<String> themes = digest.themes().stream()
                .map(theme -> "%s (%s): %s"
                        .formatted(
                                Wording.bold(theme.title()),
                                Wording.count(theme.posts(), "post"),
                                quoted.apply(theme.quote())))
                .toList();
        List<String> quotes = digest.quotes().stream()
                .limit(QUOTES_IN_ALL - themes.size())
                .map(quoted)
                .toList();
        List<String> nearest = digest.nearest().stream()
                .limit(Math.max(0, FEWEST_QUOTES - themes.size() - quotes.size()))
                .map(quoted)
                .toList();
        return Wording.paragraphs(
                "### Themes",
                bearing(digest, read) + (themes.isEmpty() ? " No theme recurs." : ""),
                Wording.list(themes),
                Wording.section("In their own words", "", quotes),
                Wording.section("The nearest other remarks", "", nearest));
    }

    private String bearing(Digest digest, String read) {
        if (inquiry.stance() == Sentiment.NEUTRAL && !wants(Inquiry.Aspect.QUESTIONS)) {
            return "From what " + (read.equals("them") ? "the posts" : read)
                    + (inquiry.subject().isEmpty() ? " say." : " say where they speak of it.");
        }
        String what = wants(Inquiry.Aspect.QUESTIONS)
                ? "a question"
                : inquiry.stance() == Sentiment.NEGATIVE ? "a complaint" : "praise";
        return "Read sentence by sentence, %s of %s %s %s%s."
                .formatted(
                        Wording.number(digest.bearing()),
                        read,
                        digest.bearing() == 1 ? "has" : "have",
                        what,
                        inquiry.subject().isEmpty() ? "" : " on the subject");
    }

    private boolean wants(Inquiry.Aspect aspect) {
        return inquiry.aspects().contains(aspect);
    }
}
