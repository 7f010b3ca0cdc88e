package dev.earshot.research.evidence;

import dev.earshot.contracts.post.PostRef;
import dev.earshot.kit.text.Words;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of an answer that is kept or removed as one: a paragraph, an item of a list, a row of a table or a block quote.
 *
 * @param lines of the answer, counted from 0
 * @param text as a reader sees it
 * @param borrowed for a block quote that cites nothing, the citations of the passages before and after it
 * @param hasForeignMarkup whether it has an image, HTML, a link that is no citation, or text that a viewer would hide
 */
record Passage(
        Set<Integer> lines,
        String text,
        List<Cite> cites,
        List<Cite> borrowed,
        boolean isBlockQuote,
        boolean hasForeignMarkup) {
    /** A dash and a handle, at the end of what a block quote says. */
    private static final Pattern SIGNATURE = Pattern.compile("(?:^|\\s)[—–-] ?(?:u/|@)[\\w.@-]+[\\s,(]*$");

    /** A link to a post, and where its label stands in the text. */
    record Cite(String address, int start, int end) {}

    /** In the order in which they stand. All of a block quote is one, marked or not, but for its citations. */
    List<Quotation> quotations() {
        List<Quotation> marked = Quotation.in(text);
        if (!isBlockQuote) {
            return marked;
        }
        List<Quotation> all = Stream.concat(marked.stream(), unmarked(marked))
                .sorted(Comparator.comparingInt(Quotation::start))
                .toList();
        return all.isEmpty() && !Words.of(text).isEmpty() ? List.of(new Quotation(text, 0, text.length())) : all;
    }

    List<PostRef> posts() {
        return Stream.concat(cites.stream(), borrowed.stream())
                .flatMap(cite -> Citation.parse(cite.address()).stream())
                .toList();
    }

    Passage between(List<Cite> before, List<Cite> after) {
        return isBlockQuote && cites.isEmpty()
                ? new Passage(
                        lines,
                        text,
                        cites,
                        Stream.concat(before.stream(), after.stream()).toList(),
                        true,
                        hasForeignMarkup)
                : this;
    }

    private Stream<Quotation> unmarked(List<Quotation> marked) {
        var rest = new BitSet();
        rest.set(0, text.length());
        marked.forEach(quotation -> rest.clear(quotation.start(), quotation.end()));
        cites.forEach(cite -> rest.clear(cite.start(), cite.end()));
        return IntStream.iterate(
                        rest.nextSetBit(0), start -> start >= 0, start -> rest.nextSetBit(rest.nextClearBit(start)))
                .mapToObj(start -> new Quotation(
                        SIGNATURE
                                .matcher(text.substring(start, rest.nextClearBit(start)))
                                .replaceFirst(""),
                        start,
                        rest.nextClearBit(start)))
                .filter(stretch -> !stretch.words().isEmpty());
    }
}
