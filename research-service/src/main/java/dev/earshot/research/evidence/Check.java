package dev.earshot.research.evidence;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.kit.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks an answer before it leaves: each citation names a post that the account has, and each quotation is in its post. */
public final class Check {
    private static final Pattern LOOSE_ADDRESS = Pattern.compile("(?i)\\b[a-z]+://\\S|\\bwww\\.\\w|\\bpost:[a-z]+:\\S");
    private static final int SHOWN = 80;

    private final Function<Set<PostRef>, List<CollectedPost>> lookUp;
    private final Names names;
    private final Map<PostRef, Optional<CollectedPost>> posts = new HashMap<>();
    private final Map<PostRef, List<String>> words = new HashMap<>();

    /**
     * An answer less the passages that failed.
     *
     * @param faults one for each, in words from which a model can correct it
     */
    public record Checked(String text, List<String> faults, List<CollectedPost> cited) {}

    /** @param lookUp gives those of the posts that the account has, whole */
    public Check(Function<Set<PostRef>, List<CollectedPost>> lookUp, Names names) {
        this.lookUp = lookUp;
        this.names = names;
    }

    /** What is left is checked again, since without a passage its neighbours may read otherwise. */
    public Checked of(String answer) {
        List<String> faults = new ArrayList<>();
        String text = answer;
        while (true) {
            List<Passage> passages = Passages.of(text);
            load(passages);
            List<Passage> faulty = new ArrayList<>();
            passages.forEach(passage -> faultOf(passage).ifPresent(fault -> {
                faults.add(fault);
                faulty.add(passage);
            }));
            if (faulty.isEmpty()) {
                return new Checked(
                        text,
                        faults,
                        citedIn(passages).flatMap(post -> postAt(post).stream()).toList());
            }
            String rest = Passages.without(text, faulty);
            text = rest.equals(text) ? "" : rest;
        }
    }

    private void load(List<Passage> passages) {
        Set<PostRef> unknown =
                citedIn(passages).filter(post -> !posts.containsKey(post)).collect(Collectors.toSet());
        if (!unknown.isEmpty()) {
            unknown.forEach(post -> posts.put(post, Optional.empty()));
            lookUp.apply(unknown).forEach(found -> posts.put(found.post().ref(), Optional.of(found)));
        }
    }

    private Optional<String> faultOf(Passage passage) {
        List<Quotation> quotations = passage.quotations();
        if (passage.hasForeignMarkup() || hasLooseAddress(passage.text(), quotations)) {
            return Optional.of(
                    "This has an image, HTML, a web address, a cell too many, or a link that is not of the form [label](post:SOURCE:ID): "
                            + Text.shortened(passage.text(), SHOWN));
        }
        return passage.cites().stream()
                .filter(cite -> postAt(cite).isEmpty())
                .map(cite -> "There is no post " + Text.shortened(cite.address(), SHOWN) + ".")
                .findFirst()
                .or(() -> Attribution.firstUnfounded(passage, quotations, this::isInAny, names)
                        .map(quotation -> "These words are not in the post that is cited for them, or none is cited: "
                                + Text.shortened(quotation.text(), SHOWN)));
    }

    private boolean isInAny(Quotation quotation, List<Passage.Cite> cites) {
        return cites.stream()
                .flatMap(cite -> postAt(cite).stream())
                .anyMatch(post ->
                        quotation.occursIn(words.computeIfAbsent(post.post().ref(), any -> Words.of(post.allText()))));
    }

    /** Many viewers make a link of an address. Within a quotation it is the post's own. */
    private static boolean hasLooseAddress(String text, List<Quotation> quotations) {
        return LOOSE_ADDRESS
                .matcher(text)
                .results()
                .anyMatch(address -> quotations.stream()
                        .noneMatch(quotation ->
                                quotation.start() <= address.start() && address.start() < quotation.end()));
    }

    private Optional<CollectedPost> postAt(Passage.Cite cite) {
        return Citation.parse(cite.address()).flatMap(this::postAt);
    }

    private Optional<CollectedPost> postAt(PostRef post) {
        return posts.getOrDefault(post, Optional.empty());
    }

    private static Stream<PostRef> citedIn(List<Passage> passages) {
        return passages.stream().flatMap(passage -> passage.posts().stream()).distinct();
    }
}
