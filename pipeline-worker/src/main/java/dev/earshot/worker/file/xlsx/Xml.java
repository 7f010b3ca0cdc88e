package dev.earshot.worker.file.xlsx;

import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;

/** Walks one part of a workbook. A DTD is refused, so no entity can be declared, and nothing outside is ever read. */
final class Xml implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Metered bytes;
    private final XMLStreamReader reader;

    Xml(Bytes part) throws IOException {
        this.bytes = Metered.byRecord(part.open());
        try {
            this.reader = factory().createXMLStreamReader(bytes);
        } catch (XMLStreamException fault) {
            bytes.close();
            throw explain(fault);
        }
    }

    /** Moves to the start of the next element with one of these names, at any depth. It may take up 8 MiB. */
    boolean seek(String... names) throws IOException {
        while (reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            bytes.beginAgain();
            if (advance() == XMLStreamConstants.START_ELEMENT
                    && Arrays.asList(names).contains(name())) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the start of the open element's next child, or else to its end. The caller must consume each child. */
    boolean nextChild() throws IOException {
        int event = advance();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = advance();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty when it is absent. Namespaces are ignored, as the format has two sets of them. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** A number that is not negative, or else the fallback. */
    int index(String attribute, int fallback) {
        int index = NumberUtils.toInt(attribute(attribute), fallback);
        return index < 0 ? fallback : index;
    }

    /** Consumes an element that holds only text. */
    String text() throws IOException {
        try {
            String text = reader.getElementText();
            return text.contains("_x")
                    ? ESCAPE.matcher(text)
                            .replaceAll(code -> Matcher.quoteReplacement(
                                    Character.toString(HexFormat.fromHexDigits(code.group(1)))))
                    : text;
        } catch (XMLStreamException fault) {
            throw explain(fault);
        }
    }

    /** Consumes a string that may be in runs of several styles, and leaves out its phonetic reading. */
    String richText() throws IOException {
        var text = new StringBuilder();
        while (nextChild()) {
            switch (name()) {
                case "t" -> text.append(text());
                case "r" -> text.append(richText());
                default -> skip();
            }
        }
        return text.toString();
    }

    void skip() throws IOException {
        while (nextChild()) {
            skip();
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private int advance() throws IOException {
        try {
            int event = reader.next();
            if (event == XMLStreamConstants.DTD) {
                throw new UnreadableFile("its XML has a DTD, which no spreadsheet writes and which is not read");
            }
            return event;
        } catch (XMLStreamException fault) {
            throw explain(fault);
        }
    }

    private static UnreadableFile explain(XMLStreamException fault) {
        return fault.getNestedException() instanceof UnreadableFile named
                ? named
                : UnreadableFile.damaged("xlsx", fault);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        // These would count every &amp; of a large sheet.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }
}
