package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.embedding.ModelUnavailableException;
import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.text.Grammar;
import dev.earshot.worker.analysis.text.Usage;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Analyses posts on this machine. Safe for many threads. */
@Singleton
public class Analyzer {

    public static final int MAX_NAMES = 30;
    public static final int MAX_QUESTIONS = 10;

    private static final Logger LOG = Logger.getLogger(Analyzer.class);

    private static final List<LocalAnalysis> ANALYSES = List.of(
            new Classification(AnalysisAction.SENTIMENT),
            new Classification(AnalysisAction.EMOTIONS),
            LocalAnalysis.of(
                    AnalysisAction.CONTENT_CATEGORY,
                    post -> List.of(Category.of(post).wireName())),
            LocalAnalysis.of(
                    AnalysisAction.INTENT, post -> List.of(Intent.of(post).wireName())),
            LocalAnalysis.of(
                    AnalysisAction.TONE_OF_VOICE, post -> List.of(Tone.of(post).wireName())),
            LocalAnalysis.of(
                    AnalysisAction.NARRATIVE_STRUCTURE,
                    post -> List.of(Narrative.of(post).wireName())),
            LocalAnalysis.of(AnalysisAction.HOOK, Quotes::hookOf),
            LocalAnalysis.of(AnalysisAction.CTA, Quotes::callToActionOf),
            LocalAnalysis.of(AnalysisAction.QUESTIONS, Questions::in),
            LocalAnalysis.of(
                    AnalysisAction.CONTENT_TOPICS,
                    post -> Topics.in(post).stream().map(Grammar.Phrase::text).toList()),
            LocalAnalysis.of(AnalysisAction.ENTITIES, post -> spellings(post.names().stream())),
            LocalAnalysis.of(
                    AnalysisAction.MENTIONED_BRANDS,
                    post -> spellings(post.names().stream().filter(name -> name.kind() == Name.Kind.BRAND))));

    private final Models models;
    private final SharedCores cores = new SharedCores(Runtime.getRuntime().availableProcessors());

    public Analyzer(Models models) {
        this.models = models;
    }

    /**
     * The posts in the same order, with these analyses in place of any that they had. A post that is not in English
     * gets none, and no embedding.
     *
     * @throws dev.earshot.embedding.ModelUnavailableException if a model cannot run on this machine
     */
    public List<CollectedPost> analyze(
            List<CollectedPost> posts, Collection<AnalysisAction> actions, boolean embed, Usage dataset) {
        List<LocalAnalysis> wanted = ANALYSES.stream()
                .filter(analysis -> actions.contains(analysis.action()))
                .toList();
        if (wanted.isEmpty() && !embed) {
            return posts.stream().map(CollectedPost::unanalysed).toList();
        }
        return onAllCores(posts, post -> analyzeOrSkip(post, wanted, embed, dataset));
    }

    public Reading read(String text, @Nullable String language, Usage dataset) {
        return models.read(text, language, dataset);
    }

    /** For other work with the models, which so takes turns with the analyses. */
    public <T, R> List<R> onAllCores(List<T> items, Function<T, R> work) {
        return cores.map(items, work);
    }

    /** A text so strange that a rule fails on it costs that post its analyses, and not the run. */
    private CollectedPost analyzeOrSkip(CollectedPost post, List<LocalAnalysis> wanted, boolean embed, Usage dataset) {
        try {
            return analyzeOne(post, wanted, embed, dataset);
        } catch (ModelUnavailableException everyPostWould) {
            throw everyPostWould;
        } catch (RuntimeException fault) {
            LOG.errorf(
                    fault,
                    "%s stays unanalysed, and its run goes on",
                    post.post().ref());
            return post.unanalysed();
        }
    }

    private CollectedPost analyzeOne(CollectedPost post, List<LocalAnalysis> wanted, boolean embed, Usage dataset) {
        Reading reading = read(post.allText(), post.post().language(), dataset);
        if (!reading.mayBeEnglish()) {
            return post.unanalysed();
        }
        return post.withAnalyses(wanted.stream()
                        .map(analysis -> analysis.analyze(reading))
                        .toList())
                .withEmbedding(embed ? reading.meaning().toEmbedding() : null);
    }

    /** Each name once, as it is best written: Delta before delta and DELTA. */
    private static List<String> spellings(Stream<Name> names) {
        Map<String, String> best = new LinkedHashMap<>();
        names.map(Name::text)
                .forEach(text -> best.merge(
                        text.toLowerCase(Locale.ROOT),
                        text,
                        (first, next) -> isMixedCase(next) && !isMixedCase(first) ? next : first));
        return best.values().stream().limit(MAX_NAMES).toList();
    }

    private static boolean isMixedCase(String text) {
        return text.chars().anyMatch(Character::isUpperCase) && text.chars().anyMatch(Character::isLowerCase);
    }
}
