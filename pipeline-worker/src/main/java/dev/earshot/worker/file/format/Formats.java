package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.IOException;
import java.util.List;

/** Reads a document in the format that the user named, or else in the first that recognises it. */
public final class Formats {
    /** The specific ones come before those that take any table. */
    private static final List<FileFormat> ALL = List.of(
            new FeedFormat(),
            new EarshotFormat(),
            new ZeeschuimerFormat(),
            new YtDlpFormat(),
            new ApifyFormat(),
            new PushshiftFormat(),
            new JsonFormat(),
            new FourCatFormat(),
            new XlsxFormat(),
            new CsvFormat());

    private Formats() {}

    public static Records<Findings> read(Document document, ImportPlan plan) throws IOException {
        for (FileFormat format : ALL) {
            if (plan.format() == null ? format.recognises(document, plan) : format.name() == plan.format()) {
                document.forgetFirstRecords();
                return format.read(document, plan);
            }
        }
        throw new UnreadableFile.OtherKind("it is a web page or XML, but not an RSS or Atom feed");
    }
}
