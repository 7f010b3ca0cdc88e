package dev.earshot.research.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads an answer's Markdown as a viewer would, so that what is checked is what will be shown. */
final class Passages {
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();

    private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");
    private static final Set<Class<?>> UNITS = Set.of(
            Paragraph.class,
            Heading.class,
            BlockQuote.class,
            TableRow.class,
            FencedCodeBlock.class,
            IndentedCodeBlock.class,
            HtmlBlock.class,
            LinkReferenceDefinition.class);
    private static final Set<Class<?>> FOREIGN =
            Set.of(Image.class, HtmlInline.class, HtmlBlock.class, LinkReferenceDefinition.class);

    private final List<String> lines;
    private final StringBuilder text = new StringBuilder();
    private final List<Passage.Cite> cites = new ArrayList<>();
    private boolean hasForeignMarkup;

    private Passages(List<String> lines) {
        this.lines = lines;
    }

    static List<Passage> of(String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Passage> all =
                unitsIn(PARSER.parse(markdown)).map(unit -> read(unit, lines)).toList();
        IntFunction<List<Passage.Cite>> citesAt =
                at -> at < 0 || at >= all.size() ? List.of() : all.get(at).cites();
        return IntStream.range(0, all.size())
                .mapToObj(at -> all.get(at).between(citesAt.apply(at - 1), citesAt.apply(at + 1)))
                .toList();
    }

    /** The answer without the lines of these passages. */
    static String without(String markdown, List<Passage> unwanted) {
        Set<Integer> dropped =
                unwanted.stream().flatMap(passage -> passage.lines().stream()).collect(Collectors.toSet());
        List<String> lines = markdown.lines().toList();
        return IntStream.range(0, lines.size())
                .filter(at -> !dropped.contains(at))
                .mapToObj(lines::get)
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }

    private static Stream<Node> unitsIn(Node node) {
        return UNITS.contains(node.getClass())
                ? Stream.of(node)
                : childrenOf(node).flatMap(Passages::unitsIn);
    }

    private static Stream<Node> childrenOf(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private static Passage read(Node unit, List<String> lines) {
        var reader = new Passages(lines);
        reader.add(unit);
        return new Passage(
                unit.getSourceSpans().stream().map(SourceSpan::getLineIndex).collect(Collectors.toSet()),
                reader.text.toString(),
                reader.cites,
                List.of(),
                unit instanceof BlockQuote,
                reader.hasForeignMarkup);
    }

    private void add(Node node) {
        int start = text.length();
        text.append(ownTextOf(node));
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            add(child);
        }
        if (node instanceof Link link && link.getDestination().startsWith(Citation.SCHEME) && link.getTitle() == null) {
            cites.add(new Passage.Cite(link.getDestination(), start, text.length()));
        } else if (node instanceof Link || FOREIGN.contains(node.getClass()) || hidesText(node)) {
            hasForeignMarkup = true;
        }
    }

    /** A viewer drops a row's surplus cells, and what follows a code fence on its line. An agent reads them. */
    private boolean hidesText(Node node) {
        if (node instanceof TableRow) {
            String row = lines.get(node.getSourceSpans().get(0).getLineIndex());
            return CELL_BORDER.split(row.strip().replaceFirst("^[>\\s]*\\|", "")).length
                    > childrenOf(node).count();
        }
        return node instanceof FencedCodeBlock code && !code.getInfo().matches("\\w*");
    }

    private String ownTextOf(Node node) {
        if (node instanceof Text plain) {
            return plain.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        }
        if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral();
        }
        boolean beginsALine = node instanceof Block
                || node instanceof TableCell
                || node instanceof SoftLineBreak
                || node instanceof HardLineBreak;
        return beginsALine && !text.isEmpty() ? "\n" : "";
    }
}
