package dev.earshot.worker.briefing;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.internal.Digest;
import dev.earshot.contracts.internal.Inquiry;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.kit.text.Words;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.enrich.Background;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what some posts say on one subject. */
final class Digester {
    /** The model takes a calm sentence for a positive one more readily than for a negative one. */
    private static final double CLEAR_COMPLAINT = 0.35;

    private static final double CLEAR_PRAISE = 0.6;
    private static final int QUOTES = 6;
    private static final int BRANDS = 5;

    private final Analyzer analyzer;
    private final Subject subject;
    private final int stance;
    private final boolean afterQuestions;

    /** The sentiment is null for a post that is not in English. */
    private record Read(@Nullable Sentiment sentiment, List<Remark> remarks, List<String> brands) {}

    Digester(Analyzer analyzer, Inquiry inquiry) {
        this.analyzer = analyzer;
        this.subject = Subject.of(inquiry.subject());
        this.afterQuestions = inquiry.aspects().contains(Inquiry.Aspect.QUESTIONS);
        this.stance = switch (inquiry.stance()) {
            case NEGATIVE -> -1;
            case NEUTRAL -> 0;
            case POSITIVE -> 1;
        };
    }

    /** @param others any posts of the same dataset, which show what is ordinary there */
    Digest digest(List<CollectedPost> posts, List<CollectedPost> others) {
        var dataset = new Background();
        others.forEach(dataset::learn);
        var remarks = new Remarks(analyzer, subject, stance, dataset.usage());
        List<Read> read = analyzer.onAllCores(posts, post -> read(post, remarks));
        List<Remark> all =
                read.stream().flatMap(post -> post.remarks().stream()).toList();
        List<Remark> bearing = all.stream().filter(this::bears).toList();
        var picker = new QuotePicker(this::worth);
        List<Digest.Theme> themes = TermThemes.of(bearing, picker);
        return new Digest(
                read.stream()
                        .flatMap(post -> Stream.ofNullable(post.sentiment()))
                        .collect(Collectors.toMap(each -> each, each -> 1, Integer::sum)),
                (int) bearing.stream()
                        .map(remark -> remark.post().ref())
                        .distinct()
                        .count(),
                themes,
                picker.best(bearing, QUOTES),
                picker.best(all, QUOTES),
                brandsOf(read));
    }

    private boolean bears(Remark remark) {
        return remark.bearing() != Remark.Bearing.NAMES_A_PART
                && (afterQuestions
                        ? remark.isQuestion()
                        : stance == 0 || stance * remark.sentiment() >= (stance < 0 ? CLEAR_COMPLAINT : CLEAR_PRAISE));
    }

    /** An opinion tells more than a question, unless questions were asked for. */
    private double worth(Remark remark) {
        double feeling = stance == 0 ? 0.3 + Math.abs(remark.sentiment()) : (1 + stance * remark.sentiment()) / 2;
        return remark.quality() * (afterQuestions ? 1 : feeling * (remark.isQuestion() ? 0.8 : 1));
    }

    private Read read(CollectedPost post, Remarks remarks) {
        Reading whole = analyzer.read(post.allText(), post.post().language(), remarks.dataset());
        if (!whole.mayBeEnglish()) {
            return new Read(null, remarks.in(post.post(), whole), List.of());
        }
        Sentiment sentiment = post.analysis(AnalysisAction.SENTIMENT)
                .flatMap(stored -> stored.texts().stream().findFirst())
                .map(likeliest -> WireEnum.of(Sentiment.class, likeliest))
                .orElseGet(whole::sentiment);
        List<String> brands = whole.names().stream()
                .filter(name -> name.kind() == Name.Kind.BRAND)
                .map(Name::text)
                .filter(name -> !subject.isTouchedBy(name))
                .toList();
        return new Read(sentiment, remarks.in(post.post(), whole), brands);
    }

    private static List<Digest.Brand> brandsOf(List<Read> read) {
        UnaryOperator<String> key = name -> String.join("", Words.of(name));
        Map<String, List<String>> spellings = read.stream()
                .flatMap(post -> post.brands().stream()
                        .collect(Collectors.toMap(key, name -> name, (first, again) -> first))
                        .values()
                        .stream())
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
        return spellings.values().stream()
                .filter(uses -> uses.size() > 1)
                .map(uses -> new Digest.Brand(TermThemes.commonest(uses), uses.size()))
                .sorted(Comparator.comparingInt(Digest.Brand::posts).reversed())
                .limit(BRANDS)
                .toList();
    }
}
