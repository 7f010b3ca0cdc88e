package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.rss.Feeds;
import java.io.IOException;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;

/** A saved RSS or Atom feed. It is parsed whole, so it is held to the limit of one record. */
final class FeedFormat implements FileFormat {
    private static final int BYTES_TO_JUDGE = 4096;

    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.RSS;
    }

    @Override
    public boolean recognises(Document document, ImportPlan plan) throws IOException {
        return !document.isSheet() && Feeds.looksLikeFeed(document.bytes().start(BYTES_TO_JUDGE));
    }

    /** An entry's place in the feed stands in for its line. */
    @Override
    public Records<Findings> read(Document document, ImportPlan plan) throws IOException {
        ListIterator<Item> items = itemsOf(document, plan).listIterator();
        return new Records<>() {
            @Override
            public Optional<Entry<Findings>> next() {
                if (!items.hasNext()) {
                    return Optional.empty();
                }
                Item item = items.next();
                long size =
                        item instanceof Item.OfPost found ? found.post().text().length() : 0;
                return Optional.of(new Entry.Whole<>(items.nextIndex(), size, Findings.of(List.of(item))));
            }

            @Override
            public void close() {}
        };
    }

    private static List<Item> itemsOf(Document document, ImportPlan plan) throws IOException {
        try (var xml = new Metered(document.bytes().open(), Records.MAX_BYTES, "a feed may be 8 MiB at most")) {
            return Feeds.read(xml.readAllBytes(), null, null, plan.uploadedAt());
        } catch (Feeds.NotAFeed fault) {
            throw new UnreadableFile(String.valueOf(fault.getMessage()));
        }
    }
}
