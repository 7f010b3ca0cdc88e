package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** YouTube's forms of address. Handles ignore case; the ids of videos, channels and playlists do not. */
final class YouTubeTargets {
    private static final String ID = "[\\w-]{1,64}";
    private static final String TAB = "(?:/(?:videos|shorts|streams|featured|about|playlists|community|posts))?";

    static final Site SITE = new Site(
            List.of("youtube.com", "youtu.be", "youtube-nocookie.com"),
            List.of(
                    // Hand-made links put a parameter behind the wrong mark.
                    Site.path("/(" + ID + ")(?:&.*)?", YouTubeTargets::video).on("youtu.be"),
                    Site.parameter("/watch", "v", ID + "(\\?.*)?", id -> video(id.split("\\?", 2)[0])),
                    Site.parameter(
                            "/playlist|/embed/videoseries", "list", ID, id -> new Target.Community(Source.YOUTUBE, id)),
                    Site.path("/(?:shorts|live|embed|v|watch)/(" + ID + ")", YouTubeTargets::video),
                    Site.path(
                            "/@([\\p{L}\\p{M}\\p{N}_.·-]{1,60})" + TAB,
                            handle -> new Target.Person(Source.YOUTUBE, Site.lower(handle))),
                    Site.path("/channel/(UC[\\w-]{22})" + TAB, id -> new Target.Person(Source.YOUTUBE, id)),
                    Site.path(
                            "(/(?:user|c)/[\\p{L}\\p{M}\\p{N}_.-]{1,100})" + TAB,
                            path -> new Target.Link(Source.YOUTUBE, "https://www.youtube.com" + Site.lower(path))),
                    Site.path("/hashtag/" + Site.TAG, tag -> new Target.Hashtag(Source.YOUTUBE, Site.lower(tag)))));

    private YouTubeTargets() {}

    private static Target video(String id) {
        return new Target.SinglePost(Source.YOUTUBE, id);
    }
}
