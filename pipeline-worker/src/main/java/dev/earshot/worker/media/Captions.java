package dev.earshot.worker.media;

import dev.earshot.worker.source.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Reads WebVTT and SubRip. */
final class Captions {

    private static final Pattern TIMING = Pattern.compile("[\\d:.,]+\\s*-->.*");

    private Captions() {}

    /** The words alone. Automatic captions repeat each line as it scrolls, and it is given once. */
    static String spokenIn(byte[] file) throws Refusal {
        String text = new String(file, StandardCharsets.UTF_8);
        List<String> spoken = new ArrayList<>();
        boolean inCue = false;
        boolean hasCues = false;
        for (String line : text.lines().toList()) {
            if (TIMING.matcher(line.strip()).matches()) {
                inCue = true;
                hasCues = true;
            } else if (line.isEmpty()) {
                inCue = false;
            } else if (inCue) {
                add(line, spoken);
            }
        }
        if (!hasCues && !text.replace("\uFEFF", "").startsWith("WEBVTT")) {
            throw Refusal.failed("Its captions were not WebVTT or SubRip.");
        }
        return String.join(" ", spoken);
    }

    private static void add(String line, List<String> spoken) {
        String words = Jsoup.parseBodyFragment(line.replaceAll("<[^<>]{0,200}>|\\{\\\\[^{}]{0,50}}", ""))
                .text();
        if (!words.isEmpty()
                && (spoken.isEmpty() || !spoken.get(spoken.size() - 1).equals(words))) {
            spoken.add(words);
        }
    }
}
