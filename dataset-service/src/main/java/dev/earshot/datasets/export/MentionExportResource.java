package dev.earshot.datasets.export;

import dev.earshot.datasets.mention.Mention;
import dev.earshot.datasets.mention.MentionRequest;
import dev.earshot.datasets.mention.MentionView;
import dev.earshot.datasets.mention.Mentions;
import dev.earshot.datasets.mention.Selection;
import dev.earshot.datasets.search.Searches;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.export.Export;
import dev.earshot.kit.export.ExportOptions;
import dev.earshot.kit.export.Exports;
import dev.earshot.kit.export.Pseudonyms;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.identity.Secrets;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/v1/mentions/export")
public class MentionExportResource {
    private static final int PAGE_SIZE = 500;

    private final Containers datasets;
    private final Mentions mentions;
    private final Exports exports;
    private final Secrets secrets;

    private final Searches searches;

    MentionExportResource(Containers datasets, Mentions mentions, Exports exports, Secrets secrets, Searches searches) {
        this.searches = searches;
        this.datasets = datasets;
        this.mentions = mentions;
        this.exports = exports;
        this.secrets = secrets;
    }

    @POST
    public Uni<Void> export(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        Input input = Input.body(body);
        MentionRequest wanted = MentionRequest.readForExport(caller.accountId(), input);
        ExportOptions options = ExportOptions.read(input);
        return datasets.requireOwned(caller, wanted.selection().scope().datasetIds())
                .chain(() -> searches.narrow(wanted.selection(), wanted.query()))
                .chain(selection -> exports.stream(request, exportOf(wanted, selection, options)));
    }

    private Export<Mention> exportOf(MentionRequest wanted, Selection selection, ExportOptions options) {
        int comments = options.format().isFlat() ? 0 : wanted.commentsEach();
        // With their comments, mentions are read in pages no larger than the list route's.
        int size = comments == 0 ? PAGE_SIZE : PAGE_SIZE / 5;
        var pseudonyms =
                new MentionPseudonyms(new Pseudonyms(secrets, selection.scope().accountId()));
        return new Export<>(
                "mentions",
                options.format(),
                MentionColumns.ALL,
                cursor -> mentions.page(selection.at(selection.page().from(cursor, size)), comments),
                mention -> MentionView.of(
                        options.pseudonymise() ? pseudonyms.hide(mention) : mention, wanted.includeComments()));
    }
}
