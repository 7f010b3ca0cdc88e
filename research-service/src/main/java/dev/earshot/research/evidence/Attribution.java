package dev.earshot.research.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Works out which citations of a passage each of its quotations may rest on, going from left to right. */
final class Attribution {
    private static final Pattern JOINING = Pattern.compile("[\\s(—–-]*");
    private static final Pattern LISTING = Pattern.compile("[\\s(),;]*(and )?");

    private final Passage passage;
    private final BiPredicate<Quotation, List<Passage.Cite>> isInAny;
    private final Names names;

    /** The citations before this place were used up by earlier quotations. */
    private int free;

    private Attribution(Passage passage, BiPredicate<Quotation, List<Passage.Cite>> isInAny, Names names) {
        this.passage = passage;
        this.isInAny = isInAny;
        this.names = names;
    }

    static Optional<Quotation> firstUnfounded(
            Passage passage,
            List<Quotation> quotations,
            BiPredicate<Quotation, List<Passage.Cite>> isInAny,
            Names names) {
        var attribution = new Attribution(passage, isInAny, names);
        for (int at = 0; at < quotations.size(); at++) {
            if (!attribution.founds(
                    quotations.get(at),
                    at + 1 < quotations.size() ? quotations.get(at + 1).start() : Integer.MAX_VALUE)) {
                return Optional.of(quotations.get(at));
            }
        }
        return Optional.empty();
    }

    /** A citation that is joined to a quotation is its own. Otherwise its post may be cited before it, or before the next. */
    private boolean founds(Quotation quotation, int next) {
        List<Passage.Cite> later = passage.cites().stream()
                .filter(cite -> cite.end() > quotation.start())
                .toList();
        List<Passage.Cite> joined = joinedTo(quotation, later);
        if (!joined.isEmpty()) {
            free = joined.get(joined.size() - 1).end();
            return isInAny.test(quotation, joined) || names.hasTitle(quotation.words());
        }
        int from = later.isEmpty() ? 0 : free;
        List<Passage.Cite> before = passage.cites().stream()
                .filter(cite -> !later.contains(cite) && cite.start() >= from)
                .toList();
        if (isInAny.test(quotation, before) || isInAny.test(quotation, passage.borrowed())) {
            return true;
        }
        if (isInAny.test(
                quotation,
                later.stream()
                        .filter(cite -> cite.start() < next || cite.equals(later.get(0)))
                        .toList())) {
            free = next;
            return true;
        }
        return !passage.isBlockQuote() && (names.hasTitle(quotation.words()) || names.hasTerm(quotation.words()));
    }

    private List<Passage.Cite> joinedTo(Quotation quotation, List<Passage.Cite> later) {
        List<Passage.Cite> joined = new ArrayList<>();
        int end = quotation.end();
        for (Passage.Cite cite : later) {
            String gap = passage.text().substring(end, Math.max(end, cite.start()));
            if (!(joined.isEmpty() ? JOINING : LISTING).matcher(gap).matches()) {
                break;
            }
            joined.add(cite);
            end = Math.max(end, cite.end());
        }
        return joined;
    }
}
