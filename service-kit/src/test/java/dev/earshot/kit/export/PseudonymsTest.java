package dev.earshot.kit.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.kit.identity.Secrets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PseudonymsTest {
    private static final Secrets SECRETS = new Secrets("s".repeat(32));

    private final Pseudonyms pseudonyms = new Pseudonyms(SECRETS, "acc_1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "thanks @%s!",
                ".@%s said",
                "RT@%s:",
                "＠%s",
                "facebook.com/%s/posts/1",
                "youtube.com/c/%s",
                "谢谢@%s ",
                "(u/%s)",
                "/u/%s.",
                "https://www.reddit.com/user/%s/",
                "https://x.com/%s/status/1",
                "https://www.tiktok.com/@%s/video/1",
                "https://a.example/users/%s/statuses/1",
                "https://www.linkedin.com/posts/%s_hi-activity-1",
                "https://news.ycombinator.com/user?id=%s",
                "instagram.com/%s/",
                "[me](https://bsky.app/profile/%s)"
            })
    void aHandleIsReplacedWhereverItsFormShowsIt(String form) {
        assertThat(pseudonyms.in(form.formatted("Quiet.Fox-7")))
                .isEqualTo(form.formatted(pseudonyms.of("quiet.fox-7")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "menu/drinks",
                "meet @ 5",
                "lands @5pm or @10:47",
                "sales@example.com",
                "https://x.com/i/status/1",
                "instagram.com/p/Abc/",
                "netflix.com/title",
                "$1 \\"
            })
    void otherTextStaysAsItIs(String text) {
        assertThat(pseudonyms.in(text)).isEqualTo(text);
    }

    @Test
    void aHandleThatMarkdownHasEscapedIsTheSameHandle() {
        assertThat(pseudonyms.in("u/quiet\\_fox\\_")).isEqualTo("u/" + pseudonyms.of("quiet_fox_"));
    }

    @Test
    void anOwnersHandleGoesFromAnyPlaceInTheirAddress() {
        String hidden = pseudonyms.of("user@a.example");

        assertThat(pseudonyms.ownedBy("user@a.example", "https://user.blog.example/by-User/users"))
                .isEqualTo("https://%1$s.blog.example/by-%1$s/users".formatted(hidden));
        assertThat(pseudonyms.in("at://did:plc:abc/app.bsky.feed.post/1"))
                .isEqualTo("at://" + pseudonyms.of("did:plc:abc") + "/app.bsky.feed.post/1");
    }

    @Test
    void aPseudonymHoldsForOneAccountAndOneSecret() {
        assertThat(pseudonyms.of("Ann"))
                .matches("user_[0-9a-f]{12}")
                .isEqualTo(new Pseudonyms(SECRETS, "acc_1").of("ann"))
                .isNotIn(
                        pseudonyms.of("bob"),
                        new Pseudonyms(SECRETS, "acc_2").of("ann"),
                        new Pseudonyms(new Secrets("t".repeat(32)), "acc_1").of("ann"));
    }
}
