package dev.earshot.research.briefing;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.contracts.post.Source;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Group;
import dev.earshot.research.desk.Scope;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The exact counts of a briefing, over every post that matches. */
final class Figures {
    private static final int MONTHS_SHOWN = 12;
    private static final int AUTHORS_SHOWN = 5;

    private final Desk desk;
    private final Match match;
    private final List<Group> sentiments;
    private final List<Group> months;
    private final List<Group> sources;

    Figures(Desk desk, Match match) {
        this.desk = desk;
        this.match = match;
        this.sentiments = desk.groups(match.scope(), "sentiment", 4);
        this.months = keyed(desk.groups(match.scope(), "month", 1));
        this.sources = desk.groups(match.scope(), "source", Source.values().length);
    }

    /** Whether most of the posts have a stored sentiment. */
    boolean areAnalysed() {
        return 2 * total(keyed(sentiments)) > total(sentiments);
    }

    String volume() {
        String limits = Wording.limits(match.scope().sources(), match.scope().dates());
        String dataset = Wording.bold(match.dataset().title());
        String posts = "**" + Wording.count(match.count(), "post") + "**";
        if (match.words().isEmpty()) {
            return dataset + " has " + posts + limits + ". " + reach();
        }
        boolean isOne = match.count() == 1;
        String verb = match.scope().mode() == Scope.Mode.KEYWORD
                ? (isOne ? "mentions" : "mention")
                : (isOne ? "is" : "are") + " near in meaning to";
        return "%s of the %s in %s %s %s (%s). %s"
                .formatted(
                        posts,
                        Wording.number(match.dataset().mentionsCount()),
                        dataset,
                        verb,
                        Wording.subject(match.words()) + limits,
                        Wording.share(
                                match.count(),
                                Math.max(match.count(), match.dataset().mentionsCount())),
                        reach());
    }

    String sentiment() {
        Map<Sentiment, Long> counts = countsOf(sentiments);
        String scored = total(keyed(sentiments)) < total(sentiments)
                ? " Of the %s that were analysed,".formatted(Wording.number(total(keyed(sentiments))))
                : "";
        String own = "**Sentiment:**" + scored + " " + split(counts) + ".";
        if (match.count() >= match.dataset().mentionsCount()) {
            return own;
        }
        return own + " The whole dataset is "
                + split(countsOf(desk.groups(Scope.EVERYTHING.in(match.dataset().id()), "sentiment", 4))) + ".";
    }

    static String split(Map<Sentiment, ? extends Number> counts) {
        long all = counts.values().stream().mapToLong(Number::longValue).sum();
        return Text.listed(Stream.of(Sentiment.NEGATIVE, Sentiment.NEUTRAL, Sentiment.POSITIVE)
                .map(each -> Wording.share(
                                Optional.ofNullable(counts.get(each))
                                        .map(Number::longValue)
                                        .orElse(0L),
                                all) + " " + each.wireName())
                .toList());
    }

    String trend() {
        List<String> latest = months.subList(Math.max(0, months.size() - MONTHS_SHOWN), months.size()).stream()
                .map(month -> Wording.month(month.key()) + ": " + Wording.count(month.count(), "post") + mood(month))
                .toList();
        return Wording.section(
                "Over time",
                "The latest months that have posts. These are counts of what was collected, not of all that was said.",
                latest);
    }

    String authors() {
        List<Group> authors = desk.authors(match.scope(), AUTHORS_SHOWN);
        return Wording.section(
                "Most active authors",
                "For who these people are, start an audience run on the dataset.",
                authors.stream()
                        .map(author -> Wording.bold(String.valueOf(author.key())) + ": "
                                + Wording.count(author.count(), "post") + ", " + Wording.count(author.likes(), "like"))
                        .toList());
    }

    private String reach() {
        long likes =
                sources.stream().mapToLong(source -> source.likes().longValue()).sum();
        long comments = sources.stream()
                .mapToLong(source -> source.comments().longValue())
                .sum();
        String from = Text.listed(sources.stream()
                .map(source -> Wording.nameOf(WireEnum.of(Source.class, String.valueOf(source.key())))
                        + (sources.size() > 1 ? " (" + Wording.number(source.count()) + ")" : ""))
                .toList());
        return (match.count() == 1 ? "It is from " : "They are from ") + from + span()
                + (likes + comments == 0
                        ? ""
                        : ", with " + Wording.count(likes, "like") + " and " + Wording.count(comments, "comment"))
                + ".";
    }

    private String span() {
        if (months.isEmpty()) {
            return "";
        }
        String first = Wording.month(months.get(0).key());
        return months.size() == 1
                ? ", in " + first
                : ", between " + first + " and "
                        + Wording.month(months.get(months.size() - 1).key());
    }

    private static String mood(Group group) {
        Double mean = group.meanSentimentScore();
        return mean == null ? "" : String.format(Locale.ENGLISH, ", mean sentiment %+.2f", mean);
    }

    private static Map<Sentiment, Long> countsOf(List<Group> groups) {
        return keyed(groups).stream()
                .collect(Collectors.toMap(
                        group -> WireEnum.of(Sentiment.class, String.valueOf(group.key())), Group::count));
    }

    private static List<Group> keyed(List<Group> groups) {
        return groups.stream().filter(group -> group.key() != null).toList();
    }

    private static long total(List<Group> groups) {
        return groups.stream().mapToLong(Group::count).sum();
    }
}
