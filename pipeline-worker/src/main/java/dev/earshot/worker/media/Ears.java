package dev.earshot.worker.media;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.worker.enrich.Trouble;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.llm.LlmFailure;
import dev.earshot.worker.llm.Transcriber;
import dev.earshot.worker.source.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives what is said in a post's first video: from its captions, or else from the transcription server. */
record Ears(Downloads downloads, Optional<Transcriber.Listener> listener, Troubles troubles) {

    private static final int MAX_CAPTIONS_BYTES = 2 << 20;
    private static final int MAX_LENGTH = 50_000;

    Optional<String> transcriptOf(Post post) {
        List<Media> videos = post.media().stream()
                .filter(media -> media.type() == Media.Type.VIDEO)
                .toList();
        Optional<Media.Speech> speech = videos.stream()
                .flatMap(video -> Stream.ofNullable(video.speech()))
                .findFirst();
        if (speech.isEmpty() && !videos.isEmpty()) {
            troubles.note(Trouble.NO_SOUND, "The first was on " + post.source().wireName() + ".");
        }
        try {
            return speech.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Text.cut(hear(speech.get()).strip(), MAX_LENGTH))
                            .filter(text -> !text.isEmpty());
        } catch (Refusal refusal) {
            troubles.note(Trouble.TRANSCRIPTION_FAILED, refusal.detail());
            return Optional.empty();
        }
    }

    private String hear(Media.Speech speech) throws Refusal {
        String recording = speech.recordingUrl();
        if (speech.captionsUrl() != null) {
            try {
                return downloads.use(speech.captionsUrl(), MAX_CAPTIONS_BYTES, Captions::spokenIn);
            } catch (Refusal refusal) {
                if (recording == null || listener.isEmpty()) {
                    throw refusal;
                }
            }
        }
        if (recording == null || listener.isEmpty()) {
            troubles.note(
                    Trouble.NO_EARS,
                    "Set EARSHOT_TRANSCRIPTION_BASE_URL to an OpenAI-compatible transcription server.");
            return "";
        }
        return downloads.use(recording, Transcriber.MAX_BYTES, this::transcribe);
    }

    private String transcribe(byte[] file) throws Refusal {
        FileKind kind = FileKind.of(file)
                .filter(found -> !found.isPicture())
                .orElseThrow(() -> Refusal.failed("One was not an MP4, WebM, MP3, Ogg or WAV file."));
        try {
            return listener.orElseThrow().transcribe(file, kind.wireName());
        } catch (LlmFailure failure) {
            throw Refusal.failed(failure.detail());
        }
    }
}
