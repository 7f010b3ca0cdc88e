package dev.earshot.worker.source.youtube;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.call.Parameters;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** YouTube through its Data API. Only a prompt spends the small quota of searches; an address never does. */
@Singleton
class YouTubeProvider implements PlatformProvider {
    private static final int PAGE_SIZE = 50;
    private static final int RECENT_VIDEOS = 20;
    private static final String LEGACY_USER = "/user/";

    private final YouTubeApi api;
    private final YouTubeVideos videos;
    private final Clock clock;

    YouTubeProvider(YouTubeApi api, Clock clock) {
        this.api = api;
        this.videos = new YouTubeVideos(api, clock);
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.YOUTUBE.wireName();
    }

    @Override
    public List<String> needs(String accountId, Source source) {
        return api.isSetUp() ? List.of() : List.of("EARSHOT_YOUTUBE_API_KEY");
    }

    @Override
    public boolean searchesByCountry(Query query) {
        return query.target() == null || query.target() instanceof Target.Hashtag;
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Target target = request.query().target();
        if (target instanceof Target.SinglePost video) {
            return videos.one(video.id());
        }
        if (target instanceof Target.Community playlist) {
            return videos.ofPlaylist(playlist.name(), PAGE_SIZE, request.cursor());
        }
        if (target instanceof Target.Person person) {
            return uploads(selecting(person.username()), request);
        }
        if (target instanceof Target.Link link) {
            return uploads(selecting(link), request);
        }
        return videos.ofSearch(api.list("search", search(request)));
    }

    @Override
    public Replies comments(ThreadRequest request) throws Refusal {
        return new YouTubeThreads(api, clock, request).read();
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        Optional<JsonNode> channel = channel(selecting(username));
        if (channel.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> uploads = uploadsOf(channel.get());
        List<Post> recent = uploads.isEmpty() ? List.of() : videos.latest(channel.get(), uploads.get(), RECENT_VIDEOS);
        return Optional.of(YouTubeRecords.person(channel.get(), recent));
    }

    private static Parameters search(PageRequest request) {
        Query query = request.query();
        // YouTube wants Chinese with its script, which a query does not have.
        String language = "zh".equals(query.language()) ? "zh-Hans" : query.language();
        return Parameters.of("part", "snippet")
                .and("type", "video")
                .and("q", query.searchWords())
                .and("maxResults", PAGE_SIZE)
                .and("publishedAfter", query.start())
                .and("publishedBefore", query.end())
                .and("relevanceLanguage", language != null && language.length() == 3 ? null : language)
                .and("regionCode", query.countryCode())
                .and("pageToken", request.cursor());
    }

    private PostPage uploads(Parameters selection, PageRequest request) throws Refusal {
        Optional<String> uploads = uploadsOf(
                channel(selection).orElseThrow(() -> Refusal.failed("YouTube has no channel at this address.")));
        return uploads.isEmpty()
                ? new PostPage(List.of(), null)
                : videos.ofPlaylist(uploads.get(), PAGE_SIZE, request.cursor()).newestFirst(request.query());
    }

    private Optional<JsonNode> channel(Parameters selection) throws Refusal {
        return api.list("channels", selection.and("part", "snippet,statistics,contentDetails")).items().stream()
                .findFirst();
    }

    /** A channel without videos names a playlist that does not exist. */
    private static Optional<String> uploadsOf(JsonNode channel) {
        return Optional.ofNullable(Fields.key(channel.at("/contentDetails/relatedPlaylists/uploads")))
                .filter(playlist ->
                        !channel.at("/statistics/videoCount").asText().equals("0"));
    }

    private static Parameters selecting(String username) {
        return Authors.isChannelId(Source.YOUTUBE, username)
                ? Parameters.of("id", username)
                : Parameters.of("forHandle", "@" + username);
    }

    private static Parameters selecting(Target.Link link) throws Refusal {
        int at = link.address().indexOf(LEGACY_USER);
        if (at < 0) {
            throw Refusal.failed(
                    "YouTube's API cannot look up a /c/ address. Give the channel's address with its @handle.");
        }
        return Parameters.of("forUsername", link.address().substring(at + LEGACY_USER.length()));
    }
}
