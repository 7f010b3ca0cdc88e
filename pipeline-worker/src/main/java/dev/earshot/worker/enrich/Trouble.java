package dev.earshot.worker.enrich;

/** What can go wrong in enriching without failing a run. Each begins a warning, and its first cause follows. */
public enum Trouble {
    LLM_FAILED("The LLM did not analyse some posts, which keep their local results, or its earlier ones."),
    LLM_LIMIT("The LLM analysed as many posts as max_llm_posts allows. Another backfill would go on with the rest."),
    NOT_EMBEDDED("Posts were stored, but cannot be found by meaning."),
    NO_EYES("enable_visual_recognition had no effect."),
    VISION_FAILED("The vision model did not describe some pictures."),
    PICTURE_UNREAD("Some pictures could not be read."),
    NO_EARS("Some videos have no captions, and were not transcribed."),
    NO_SOUND("Some videos were not transcribed, because their source gives neither captions nor sound."),
    TRANSCRIPTION_FAILED("Some videos could not be transcribed."),
    PORTRAITS_FAILED("The LLM did not describe some people, who keep their local results."),
    THEMES_FAILED("The LLM did not word the themes, which keep their local titles.");

    private final String opening;

    Trouble(String opening) {
        this.opening = opening;
    }

    String opening() {
        return opening;
    }
}
