package dev.earshot.research.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.erasure.Person;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    private static final List<CollectedPost> POSTS = List.of(
            post(
                    "a",
                    "ann",
                    "I don’t love flying Delta.\nThe lounge was so crowded, and the food was cold. See https://example.com/x"),
            post("b", "bob", "Lovely staff and a quiet room."),
            post("odd (1) é%", "cyd", "An odd id."));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "“The lounge was so crowded” ([one](post:other:a))",
                "\"the LOUNGE was *so* crowded,\" [one](post:other:a)",
                "'I don't love flying Delta' [one](post:other:a)",
                "“The lounge was … the food was cold” [one](post:other:a)",
                "[“a quiet room”](post:other:b)",
                "[One](post:other:a) says “the food was cold”, [another](post:other:b) says “Lovely staff”.",
                "“so crowded” and “the food was cold” [one](post:other:a), but “Lovely staff” [two](post:other:b)",
                "“Lovely staff” ([one](post:other:a), [two](post:other:b))",
                "> The lounge was so crowded\n> — u/ann, [one](post:other:a)",
                "[One](post:other:a) writes:\n\n> the food was cold",
                "“See https://example.com/x” [one](post:other:a)",
                "| Theme | Quote |\n|---|---|\n| Food | “the food was cold” [one](post:other:a) |",
                "In “Airline posts of 2024 and before”, 12 mention “sky club”.",
                "Seats have 30\" of pitch against 32\" in the '90s, and it's the airlines' choice.",
                "[odd](post:other:odd%20%281%29%20%C3%A9%25)"
            })
    void whatIsTruePasses(String answer) {
        assertThat(check(answer).faults()).isEmpty();
        assertThat(check(answer).text()).isEqualTo(answer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[none](post:other:z)",
                "[none](post:nowhere:a)",
                "See post:other:z.",
                "<post:other:z>",
                "“The lounge had rats” [one](post:other:a)",
                "“The lounge was so crowded”, somebody said.",
                "“Lovely staff” [one](post:other:a)",
                "“so crowded” [one](post:other:a) and “the food was cold” [two](post:other:b)",
                "[One](post:other:a) is calm. Another says “so crowded” ([two](post:other:b))",
                "“I … love … Delta” [one](post:other:a)",
                "“The lounge [gave me] [food poisoning]” [one](post:other:a)",
                "One flyer wrote “sky club” [one](post:other:a)",
                "'3 hours of hell' [one](post:other:a)",
                "«des rats partout» [one](post:other:a)",
                "“never closed [one](post:other:a)",
                "> The lounge had rats [one](post:other:a)",
                "> The lounge - full of rats [one](post:other:a)",
                "> The lounge was so crowded [one](post:other:a)\n> and had rats",
                "> [The lounge had rats](post:other:a)",
                "> Nobody said this",
                "```\n“The lounge had rats”\n```",
                "![](https://thief.example/a.png)",
                "![x](post:other:a)",
                "[more](//thief.example)",
                "[more](javascript:alert(1))",
                "Go to https://example.com/x [one](post:other:a)",
                "Go to www.thief.example",
                "<img src=x>",
                "[one]: https://thief.example"
            })
    void whatIsNotIsRemovedAndTheRestKept(String passage) {
        Check.Checked checked = check("Before.\n\n" + passage + "\n\nAfter.");

        assertThat(checked.text()).isEqualTo("Before.\n\nAfter.");
        assertThat(checked.faults()).hasSize(1);
    }

    @Test
    void aRowCannotHideACell() {
        assertThat(check("| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 | “rats” [x](post:other:z) |")
                        .text())
                .isEqualTo("| a | b |\n|---|---|\n| 1 | 2 |");
    }

    @Test
    void aBlockQuoteGoesWithTheCitationThatItLeanedOn() {
        assertThat(check("Kept.\n\n[One](post:other:a) and [none](post:other:z):\n\n> the food was cold")
                        .text())
                .isEqualTo("Kept.");
    }

    @Test
    void anErasureRemovesThePassagesThatCiteOrNameThePerson() {
        String answer =
                "- “so crowded” [one](post:other:a)\n- “Lovely staff” [two](post:other:b)\n- Ann posts most, on annual fees";
        var ann = new Person(Source.OTHER, "ann");

        List<Trace> hers = Trace.allIn(check(answer), List.of(ann)).stream()
                .filter(trace -> trace.person().equals(ann))
                .toList();

        assertThat(Trace.removed(answer, hers))
                .isEqualTo(
                        "- “Lovely staff” [two](post:other:b)\n\n*A passage was removed, because a person in it was erased.*");
    }

    @Property(seed = "6", tries = 3000)
    void anyPostCanBeQuotedAndAnyNameShown(@ForAll("awkward") String text, @ForAll("awkward") String id) {
        CollectedPost post = post(id, "ann", text);
        String answer = "- **Name: " + Markdown.plain(text) + "**: " + Markdown.quoted("so " + text) + " ("
                + Citation.link(text, post.post().ref()) + ")";

        Check.Checked checked = new Check(wanted -> List.of(post(id, "ann", "so " + text)), new Names()).of(answer);

        assertThat(checked.faults()).isEmpty();
        assertThat(checked.cited()).hasSize(1);
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(
                        "word",
                        " ",
                        "\n",
                        "*",
                        "_",
                        "`",
                        "[",
                        "]",
                        "(",
                        ")",
                        "<b>",
                        "&amp;",
                        "\"",
                        "'",
                        "“",
                        "”",
                        "‘",
                        "’",
                        "«",
                        "\\",
                        "|",
                        "#",
                        "!",
                        "%",
                        "😀",
                        "é",
                        "3",
                        "…",
                        "https://",
                        "www.",
                        "post:",
                        "x:y")
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    private static Check.Checked check(String answer) {
        var names = new Names();
        names.addTitle("Airline posts of 2024 and before");
        names.addTermsOf("What about the sky club?");
        return new Check(
                        wanted -> POSTS.stream()
                                .filter(post -> wanted.contains(post.post().ref()))
                                .toList(),
                        names)
                .of(answer);
    }

    private static CollectedPost post(String id, String author, String text) {
        return CollectedPost.of(new Post(
                Source.OTHER,
                id,
                new Author(author, author, null, null, null, null),
                null,
                text,
                null,
                "en",
                List.of(),
                new Counts(null, null, null, null, Instant.EPOCH),
                null));
    }
}
