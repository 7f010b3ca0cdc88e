package dev.earshot.research.briefing;

import dev.earshot.contracts.internal.Inquiry;
import dev.earshot.research.chat.Answer;
import dev.earshot.research.chat.Focus;
import dev.earshot.research.desk.Dataset;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Reference;
import dev.earshot.research.desk.Scope;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Answers without an LLM: it finds what the prompt is about, and briefs on that. It only reads. */
public final class Briefer {
    private static final int MAX_NAMED = 3;

    private final Desk desk;
    private final LocalDate today;

    private record Draft(String text, Focus focus) {}

    public Briefer(Desk desk, LocalDate today) {
        this.desk = desk;
        this.today = today;
    }

    /** The answer ends with {@code noLlm}, which says that none was used. */
    public Answer answer(Focus last, String prompt, String noLlm) {
        desk.names().addTermsOf(prompt);
        String words = Reference.withoutIds(prompt);
        List<Draft> named = Reference.namedIn(prompt).stream()
                .limit(MAX_NAMED)
                .map(thing -> on(thing, question(words, last).on(thing)))
                .toList();
        List<Draft> drafts = named.isEmpty() ? List.of(onWhatFits(words, last)) : named;
        String text = drafts.stream().map(Draft::text).collect(Collectors.joining("\n\n"));
        return Answer.of(
                desk.check(text), "*" + noLlm + "*", desk, null, drafts.get(0).focus());
    }

    private Question question(String prompt, Focus last) {
        Limits limits = Limits.of(prompt, today);
        return new Question(
                desk.askWorker(Inquiry.PATH, new Inquiry.Request(limits.rest()), Inquiry.class), limits, last);
    }

    private Draft on(Reference thing, Question question) {
        Optional<Draft> draft = switch (thing.type()) {
            case DATASET -> desk.dataset(thing.id()).map(dataset -> on(matchIn(dataset, question), question));
            case RESEARCH_PREVIEW ->
                Desk.unlessUnknown(() -> desk.preview(thing.id()))
                        .map(preview -> new Draft(
                                new PostBriefing(desk, question.asked()).of(preview),
                                question.focus().about(thing)));
            case PATTERN ->
                PatternBriefing.of(desk, thing.id())
                        .map(briefing -> new Draft(briefing.text(), Focus.on(briefing.dataset())));
            case AUDIENCE_DATASET ->
                AudienceBriefing.of(desk, thing.id()).map(text -> new Draft(text, question.last()));
        };
        return draft.orElseGet(() -> new Draft(NoData.unknown(thing, desk.datasets()), question.last()));
    }

    /** A name that stands as one counts first, then the chat's dataset, then a name among the words, and then the best match. */
    private Draft onWhatFits(String prompt, Focus last) {
        List<Dataset> datasets = desk.datasets();
        Optional<Naming> naming = Naming.in(prompt, datasets);
        if (naming.filter(Naming::isExplicit).isPresent()) {
            Question question = question(naming.get().rest(), last)
                    .on(naming.get().dataset().reference());
            return on(matchIn(naming.get().dataset(), question), question);
        }
        Question question = question(prompt, last);
        Reference about = last.about();
        if (about != null && about.type() != Reference.Type.DATASET) {
            return on(about, question);
        }
        Optional<Match> inTheChat = Optional.ofNullable(about)
                .flatMap(dataset -> desk.dataset(dataset.id()))
                .map(dataset -> matchIn(dataset, question));
        if (inTheChat
                .filter(match ->
                        match.isEnough() || question.inquiry().subject().isEmpty())
                .isPresent()) {
            return on(inTheChat.get(), question);
        }
        return naming.flatMap(name -> onNameAmongTheWords(name, last))
                .or(() -> matching(question)
                        .best(datasets, question.focus().subject())
                        .filter(match -> match.isEnough() || (inTheChat.isEmpty() && match.count() > 0))
                        .or(() -> inTheChat.filter(match -> match.count() > 0))
                        .map(match -> on(match, question)))
                .orElseGet(() -> new Draft(NoData.on(question.focus(), datasets), last));
    }

    private Optional<Draft> onNameAmongTheWords(Naming name, Focus last) {
        Question question = question(name.rest(), Focus.on(last.about()));
        return Optional.of(matchIn(name.dataset(), question))
                .filter(Match::isEnough)
                .map(match -> on(match, question));
    }

    private Match matchIn(Dataset dataset, Question question) {
        return question.mayNarrowTheLast()
                ? matching(question)
                        .following(
                                dataset,
                                question.last().subject(),
                                question.inquiry().subject())
                : matching(question).in(dataset, question.focus().subject());
    }

    private Matching matching(Question question) {
        return new Matching(
                desk,
                new Scope(
                        null,
                        "",
                        Scope.Mode.KEYWORD,
                        question.focus().sources(),
                        question.focus().dates(),
                        null));
    }

    private Draft on(Match match, Question question) {
        desk.used(Reference.Type.DATASET, match.dataset().id());
        Focus focus = question.focus().about(match.dataset().reference()).withSubject(match.words());
        if (match.count() > 0) {
            return new Draft(new PostBriefing(desk, question.asked(match.words())).of(match), focus);
        }
        // The next prompt goes on from the last one that found something.
        Focus kept = match.dataset().reference().equals(question.last().about())
                ? question.last()
                : Focus.on(match.dataset().reference());
        return new Draft(NoData.on(focus, List.of(match.dataset())), kept);
    }
}
