package dev.earshot.audiences.profile;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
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
import java.util.List;

@Path("/v1/audience_profiles")
public class ProfileResource {
    private final Containers audiences;
    private final Profiles profiles;
    private final ProfileStats stats;
    private final Exports exports;
    private final Secrets secrets;

    ProfileResource(Containers audiences, Profiles profiles, ProfileStats stats, Exports exports, Secrets secrets) {
        this.audiences = audiences;
        this.profiles = profiles;
        this.stats = stats;
        this.exports = exports;
        this.secrets = secrets;
    }

    @POST
    public Uni<PageReply<ProfileView>> list(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        ProfileRequest wanted = ProfileRequest.read(caller.accountId(), Input.body(body));
        return audiences
                .requireOwned(caller, wanted.scope().audienceIds())
                .chain(() -> profiles.page(wanted))
                .map(PageReply::of);
    }

    @POST
    @Path("stats")
    public Uni<Reply<List<ProfileStats.Group>>> count(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        ProfileStats.Request wanted = ProfileStats.Request.read(caller.accountId(), Input.body(body));
        return audiences
                .requireOwned(caller, wanted.scope().audienceIds())
                .chain(() -> stats.of(wanted))
                .map(Reply::of);
    }

    @POST
    @Path("export")
    public Uni<Void> export(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        Input input = Input.body(body);
        ProfileRequest wanted = ProfileRequest.read(caller.accountId(), input);
        Export<ProfileView> export = ProfileExport.of(
                profiles, wanted, ExportOptions.read(input), new Pseudonyms(secrets, caller.accountId()));
        return audiences
                .requireOwned(caller, wanted.scope().audienceIds())
                .chain(() -> exports.stream(request, export));
    }
}
