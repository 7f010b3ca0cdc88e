package dev.earshot.audiences.profile;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/v1/audience_profiles")
public class ProfileResource {
    private final Containers audiences;
    private final Profiles profiles;

    ProfileResource(Containers audiences, Profiles profiles) {
        this.audiences = audiences;
        this.profiles = profiles;
    }

    @POST
    public Uni<PageReply<ProfileView>> list(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        ProfileRequest wanted = ProfileRequest.read(Input.body(body));
        return audiences
                .requireOwned(caller, wanted.audienceIds())
                .chain(() -> profiles.page(caller.accountId(), wanted))
                .map(PageReply::of);
    }
}
