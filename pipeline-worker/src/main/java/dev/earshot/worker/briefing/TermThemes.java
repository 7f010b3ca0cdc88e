package dev.earshot.worker.briefing;

import dev.earshot.contracts.internal.Digest;
import dev.earshot.contracts.post.PostRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds themes as the terms that the remarks of several posts share. */
final class TermThemes {
    private static final int MAX_THEMES = 5;
    private static final int FEWEST_POSTS = 2;
    private static final double LEAST_GAIN = 2.5;

    private record Candidate(List<Remark.Term> uses, List<Remark> remarks) {
        Set<PostRef> posts() {
            return remarks.stream().map(remark -> remark.post().ref()).collect(Collectors.toSet());
        }

        /** One remark may hold two kinds of complaint, but its phrases would only name one theme twice. */
        double gainAfter(Set<Remark> covered) {
            long fresh = remarks.stream()
                    .filter(remark -> uses.get(0).isKind() || !covered.contains(remark))
                    .map(remark -> remark.post().ref())
                    .distinct()
                    .count();
            return fresh < FEWEST_POSTS ? 0 : fresh * uses.get(0).weight();
        }

        List<String> words() {
            return List.of(uses.get(0).key().split(" "));
        }

        String title() {
            String spelling = commonest(uses.stream().map(Remark.Term::spelling).toList());
            return Character.toUpperCase(spelling.charAt(0)) + spelling.substring(1);
        }
    }

    private TermThemes() {}

    /** Takes the term that adds most, again and again, so that the themes rest on different remarks. */
    static List<Digest.Theme> of(List<Remark> remarks, QuotePicker picker) {
        List<Candidate> candidates = candidatesIn(remarks);
        List<Digest.Theme> themes = new ArrayList<>();
        Set<Remark> covered = Collections.newSetFromMap(new IdentityHashMap<>());
        while (themes.size() < MAX_THEMES
                && candidates.stream().anyMatch(each -> each.gainAfter(covered) >= LEAST_GAIN)) {
            Candidate best = Collections.max(candidates, Comparator.comparingDouble(each -> each.gainAfter(covered)));
            candidates.removeIf(other -> !Collections.disjoint(other.words(), best.words()));
            covered.addAll(best.remarks());
            picker.best(best.remarks(), 1)
                    .forEach(quote -> themes.add(
                            new Digest.Theme(best.title(), best.posts().size(), quote)));
        }
        return themes.stream()
                .sorted(Comparator.comparingInt(Digest.Theme::posts).reversed())
                .toList();
    }

    static String commonest(List<String> spellings) {
        return Collections.max(
                new TreeSet<>(spellings),
                Comparator.comparingInt(spelling -> Collections.frequency(spellings, spelling)));
    }

    private static List<Candidate> candidatesIn(List<Remark> remarks) {
        Map<String, Candidate> byKey = new TreeMap<>();
        for (Remark remark : remarks) {
            for (Remark.Term term : remark.terms()) {
                Candidate candidate =
                        byKey.computeIfAbsent(term.key(), any -> new Candidate(new ArrayList<>(), new ArrayList<>()));
                candidate.uses().add(term);
                candidate.remarks().add(remark);
            }
        }
        return new ArrayList<>(byKey.values());
    }
}
