package dev.earshot.research.briefing;

import dev.earshot.contracts.Text;
import dev.earshot.research.desk.Audience;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.evidence.Markdown;
import java.util.List;
import java.util.Optional;

/** Who is in an audience dataset, by the commonest values of their profiles. */
final class AudienceBriefing {
    private AudienceBriefing() {}

    static Optional<String> of(Desk desk, String id) {
        return Desk.unlessUnknown(() -> Audience.read(desk, id)).map(AudienceBriefing::text);
    }

    private static String text(Audience audience) {
        List<String> traits = audience.commonest().entrySet().stream()
                .filter(trait -> !trait.getValue().isEmpty())
                .map(trait -> "By " + trait.getKey() + ": "
                        + Text.listed(trait.getValue().stream()
                                .map(value -> Markdown.plain(String.valueOf(value.key())) + " (" + value.count() + ")")
                                .toList()))
                .toList();
        return Wording.paragraphs(
                "This audience has **" + Wording.count(audience.profiles(), "profile") + "**.",
                Wording.section("Who they are", "A profile has only what there is evidence for.", traits));
    }
}
