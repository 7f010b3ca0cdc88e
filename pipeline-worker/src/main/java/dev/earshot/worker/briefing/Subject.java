package dev.earshot.worker.briefing;

import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.source.Stems;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The words that a briefing is about, to be recognised in any of their forms. */
record Subject(Set<String> stems) {
    static Subject of(List<String> phrases) {
        return new Subject(Stems.of(String.join(" ", phrases)));
    }

    boolean isTouchedBy(String text) {
        return wordsIn(text) > 0;
    }

    /** Empty when the sentence has nothing to do with it. Two of its words are as good as all. */
    Optional<Remark.Bearing> bearingOf(Sentence sentence, Sentence title) {
        int enough = Math.min(2, stems.size());
        long own = wordsIn(sentence.text());
        if (own >= enough) {
            return Optional.of(Remark.Bearing.NAMES_IT);
        }
        if (wordsIn(title.text() + " " + sentence.text()) >= enough) {
            return Optional.of(Remark.Bearing.UNDER_ITS_TITLE);
        }
        return Optional.of(Remark.Bearing.NAMES_A_PART).filter(any -> own > 0);
    }

    private long wordsIn(String text) {
        return Stems.of(text).stream().filter(stems::contains).count();
    }
}
