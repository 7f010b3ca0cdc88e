package dev.earshot.kit.address;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Source;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://www.reddit.com/r/coffee/comments/abc12/a_title/?utm_source=share#top",
                " old.reddit.com/r/Coffee/comments/ABC12 ",
                "HTTP://NP.REDDIT.COM/comments/abc12.json",
                "https://www.reddit.com/r/coffee/comments/abc12/café_crème/def34/",
                "https://m.reddit.com/gallery/abc12",
                "https://www.reddit.com/user/ann/comments/abc12/x/",
                "https://redd.it/abc12"
            })
    void everySpellingOfARedditPostIsOneTarget(String url) {
        assertThat(Targets.parse(Source.REDDIT, url)).contains(new Target.SinglePost(Source.REDDIT, "t3_abc12"));
    }

    @Test
    void peopleCommunitiesAndLinksAreToldApart() {
        assertThat(Targets.parse(Source.REDDIT, "reddit.com/u/Ann/comments"))
                .contains(new Target.Person(Source.REDDIT, "ann"));
        assertThat(Targets.parse(Source.REDDIT, "reddit.com/r/Coffee/top/?t=all"))
                .contains(new Target.Community(Source.REDDIT, "coffee"));
        assertThat(Targets.parse(Source.REDDIT, "reddit.com/r/coffee/s/AbC"))
                .contains(new Target.Link(Source.REDDIT, "/r/coffee/s/AbC"));
        assertThat(Targets.parse(Source.HACKERNEWS, "news.ycombinator.com/item?p=2&id=8863"))
                .contains(new Target.SinglePost(Source.HACKERNEWS, "8863"));
        assertThat(Targets.parse(Source.YOUTUBE, "http://m.youtube.com/watch?v=a"))
                .isEqualTo(Targets.parse(Source.YOUTUBE, "https://www.youtube.com/watch?v=a#t"));
    }

    @ParameterizedTest
    @CsvSource({
        "REDDIT, not a url",
        "REDDIT, https://reddit.com.example.com/comments/abc",
        "REDDIT, https://notreddit.com/comments/abc",
        "REDDIT, https://reddit.com@example.com/comments/abc",
        "REDDIT, ftp://reddit.com/comments/abc",
        "REDDIT, https://v.redd.it/abc",
        "REDDIT, https://reddit.com/",
        "YOUTUBE, https://reddit.com/comments/abc",
        "MASTODON, https://x.com/ann",
        "HACKERNEWS, https://news.ycombinator.com/item?id=x",
        "SAMPLE, https://example.com"
    })
    void anAddressThatIsNotItsSourcesIsInvalid(Source source, String url) {
        assertThat(Targets.parse(source, url)).isEmpty();
    }

    @Property(seed = "8")
    void noTextLeadsOutOfACommunitysPath(@ForAll @Chars({'a', '/', '.', '%', '2', 'f', '?', '#', ' '}) String tail) {
        assertThat(Targets.parse(Source.REDDIT, "reddit.com/r/" + tail).stream()
                        .map(target -> ((Target.Community) target).name()))
                .allMatch(name -> name.matches("[\\w-]+"));
    }
}
