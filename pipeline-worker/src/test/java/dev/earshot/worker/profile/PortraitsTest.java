package dev.earshot.worker.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.internal.ThreadQuery;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Portrait;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.Report;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.analysis.Posts;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.llm.FakeLlm;
import dev.earshot.worker.source.Person;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortraitsTest {

    private static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");
    private static final Languages LANGUAGES = new Languages();
    private static final String[] ON_COFFEE = {
        "My cold brew recipe is 100 g of coarse coffee in a litre of water, left overnight in the fridge.",
        "I love my Breville, it makes wonderful espresso every single morning and the milk is perfect.",
        "Cold brew with oat milk is the only coffee that I drink in summer, usually with breakfast.",
        "Light roast coffee beans from the market taste of blueberries when you brew them gently."
    };

    private final Troubles troubles = new Troubles(Report.EMPTY);

    @Test
    void oneShortCommentGivesNullsAndNoStory() {
        assertThat(profileOf("I love Starbucks!").portrait())
                .hasAllNullFieldsOrPropertiesExcept("score", "engine", "version");
    }

    @Test
    void whatRecursBecomesNichesInterestsAndAffinities() {
        Portrait portrait = profileOf(ON_COFFEE).portrait();

        assertThat(portrait.contentNiche()).containsExactly("food_drink");
        assertThat(portrait.interestClusters()).contains("cold brew");
        assertThat(portrait.brandAffinities()).containsExactly("Breville");
        assertThat(portrait.summary()).startsWith("Writes about food & drink.").endsWith("Has 4 posts in the dataset.");
        assertThat(portrait.authenticityReason()).contains("4 texts, mostly in different words");
        assertThat(Arrays.asList(portrait.ocean(), portrait.aesthetic(), portrait.occupation()))
                .containsOnlyNulls();
    }

    @Test
    void complainingAboutABrandIsNoAffinity() {
        assertThat(profileOf(
                                "Comcast is the worst company, they overcharged me again and the support was rude and useless.",
                                "Third outage this week. I hate Comcast and I will cancel the moment that I possibly can.")
                        .portrait()
                        .brandAffinities())
                .isNull();
    }

    @Test
    void healthReligionAndPoliticsNeverReachAPortrait() {
        Portrait portrait = profileOf(
                        "My diabetes means that insulin pens go in my bag on every trip, and insulin pens need to stay cool.",
                        "The pharmacy changed my dose again and the headaches and nausea have been much worse since then.",
                        "Our church choir sings every Sunday and the church choir has been my home for twenty years.",
                        "The senator's new bill on the border will lose him the primary, and the party knows it very well.")
                .portrait();

        assertThat(Arrays.asList(portrait.contentNiche(), portrait.interestClusters(), portrait.summary()))
                .containsOnlyNulls();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            I'm a night nurse and I live in Seattle.    | nurse    | Seattle | United States
            As a pilot, I disagree.                     | pilot    |         |
            We live in Paris, Texas.                    |          | Paris   | United States
            I live in the UK                            |          |         | United Kingdom
            I live in Vancouver, WA and I love it.      |          | Vancouver | United States
            I live in Manchester NH                     |          | Manchester | United States
            I live in Athens, Georgia.                  |          | Athens  |
            I live in Jordan's basement.                |          |         |
            I'm a gold farmer in my game.               |          |         |
            I'm a horrible dancer.                      |          |         |
            My wife is a nurse in Seattle.              |          |         |
            I'm not a lawyer. I flew to Boston.         |          |         |
            I'm a pilot's daughter.                     |          |         |
            If I live in Denver, can I still apply?     |          |         |
            He said "I am a doctor" and sat down.       |          |         |
            > I am a teacher and I live in Toronto      |          |         |
            """)
    void workAndHomeComeOnlyFromWhatThePersonStates(String text, String occupation, String city, String country) {
        Profile profile = profileOf(text);

        assertThat(Arrays.asList(
                        profile.portrait().occupation(),
                        profile.facts().locationCity(),
                        profile.facts().locationCountry()))
                .containsExactly(occupation, city, country);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Runner | Software engineer | 📍 Berlin    ; software engineer ; technology ; Germany
            Former teacher and writer | Chef 📍London, ON ; chef         ; hospitality ; Canada
            Not a doctor, lawyer, or accountant       ;                   ;            ;
            Dreaming of living in Japan               ;                   ;            ;
            Previously based in Berlin                ;                   ;            ;
            """)
    void aBiographyMayJustNameThem(String biography, String occupation, String industry, String country) {
        var facts = new Profile.Facts(null, null, biography, null, null, null, null, null, null);

        Profile profile = profile(Optional.empty(), new Person(facts, null, List.of(), List.of(), Map.of()), "Nice");

        assertThat(Arrays.asList(
                        profile.portrait().occupation(),
                        profile.portrait().industry(),
                        profile.facts().locationCountry()))
                .containsExactly(occupation, industry, country);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dialysis machine",
                "hearing aids",
                "eczema cream",
                "insulin-pump",
                "Ozempic",
                "Passover",
                "#diabeteslife kit",
                "colostomy bag",
                "nebulizer",
                "rosary",
                "ballot"
            })
    void aTellingWordIsKeptOutHoweverInnocentItsSentence(String thing) {
        Portrait portrait = profileOf(
                        "I love my " + thing + " and the lovely little case that came with it, which fits in any bag.",
                        "Packed the " + thing + " for our wonderful weekend by the sea, and it was just perfect there.")
                .portrait();

        assertThat(String.valueOf(portrait))
                .doesNotContainIgnoringCase(thing.replace("#", "").split(" ")[0]);
    }

    @Test
    void aNewAccountThatRepeatsAnAdvertisementScoresFarBelowAPerson() {
        var facts = new Profile.Facts(null, null, null, null, null, 3L, 4000L, null, null);
        var person = new Person(
                facts,
                null,
                List.of(),
                List.of(),
                Map.of("joined_at", NOW.minusSeconds(86_400).getEpochSecond()));
        String[] spam = IntStream.range(0, 5)
                .mapToObj(n -> "Use code WIN for the best deals on watches https://shop.example/" + n)
                .toArray(String[]::new);

        Portrait portrait = profile(Optional.empty(), person, spam).portrait();

        assertThat(portrait.authenticityScore()).isZero();
        assertThat(portrait.authenticityReason())
                .contains("4 of 5 texts repeat another", "follows 4000 accounts", "under a month old");
        assertThat(profileOf(ON_COFFEE).portrait().authenticityScore()).isGreaterThan(60);
    }

    @Test
    void theScoreRisesWithWhatAPersonWroteAndWithItsLikes() {
        var walk = new Walk(10);
        List.of(
                        post("busy", "1", "a", 50),
                        post("busy", "2", "b", 50),
                        post("liked", "3", "c", 20),
                        post("quiet", "4", "d", 0))
                .forEach(post -> walk.visit(new ThreadQuery.Discussion(post, List.of())));
        var standings = new Standings(walk.members());

        assertThat(walk.members())
                .extracting(member -> standings.scoreOf(member, null))
                .containsExactly(83, 42, 25);
    }

    @Test
    void anLlmAddsPersonalityForThoseWithEnoughTextAndNothingSensitive() {
        try (var fake = new FakeLlm()) {
            fake.answers(data -> Map.of(
                    "ocean",
                    Map.of(
                            "openness",
                            0.8,
                            "conscientiousness",
                            0.7,
                            "extraversion",
                            0.4,
                            "agreeableness",
                            0.6,
                            "neuroticism",
                            0.2),
                    "aesthetic",
                    "calm kitchen notes",
                    "communication_tone",
                    "enthusiastic",
                    "content_niche",
                    List.of("food_drink"),
                    "interests",
                    List.of("home brewing", "church life"),
                    "summary",
                    "Probably a Catholic who likes coffee."));
            var llm = Optional.of(new LlmPortraits(fake.llm("ollama").consult(FakeLlm.ERRAND), troubles));
            String[] much = Stream.concat(
                            Stream.of(ON_COFFEE).map(text -> (text + " ").repeat(3)), Stream.of("My asthma is back."))
                    .toArray(String[]::new);

            Portrait rich = profile(llm, null, much).portrait();
            Portrait thin = profile(llm, null, "Nice cup").portrait();

            assertThat(rich.ocean()).isEqualTo(new Portrait.Ocean(0.8, 0.7, 0.4, 0.6, 0.2));
            assertThat(rich.aesthetic()).isEqualTo("calm kitchen notes");
            assertThat(rich.interestClusters()).containsExactly("home brewing");
            assertThat(rich.summary()).startsWith("Writes about food & drink.");
            assertThat(thin.ocean()).isNull();
            assertThat(fake.calls())
                    .singleElement()
                    .satisfies(call -> assertThat(call.getBodyAsString()).doesNotContain("asthma", "annika"));
        }
    }

    private static Profile profileOf(String... texts) {
        return profile(Optional.empty(), null, texts);
    }

    private static Profile profile(Optional<LlmPortraits> llm, Person fetched, String... texts) {
        var walk = new Walk(10);
        IntStream.range(0, texts.length)
                .forEach(n -> walk.visit(new ThreadQuery.Discussion(post("annika", "p" + n, texts[n], 1), List.of())));
        return new Profiler(LANGUAGES, Posts.ANALYZER, llm, walk, Clock.fixed(NOW, ZoneOffset.UTC))
                .profile(List.of(new Profiler.Subject(walk.members().get(0), Optional.ofNullable(fetched))))
                .get(0);
    }

    private static Post post(String username, String id, String text, long likes) {
        var author = new Author(username, username, null, null, null, null);
        return new Post(
                Source.OTHER,
                id,
                author,
                null,
                text,
                null,
                null,
                List.of(),
                new Counts(null, likes, null, null, NOW),
                NOW);
    }
}
