package dev.earshot.worker.file.format;

import dev.earshot.contracts.post.Post;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What tables call languages: a tag such as {@code pt-BR}, a code of three letters, or a name in English. */
final class LanguageNames {
    private static final Map<String, String> CODES = new HashMap<>();

    static {
        for (String code : Locale.getISOLanguages()) {
            Locale language = Locale.forLanguageTag(code);
            for (String name : List.of(code, language.getISO3Language(), language.getDisplayLanguage(Locale.ENGLISH))) {
                CODES.put(name.toLowerCase(Locale.ROOT), language.toLanguageTag());
            }
        }
    }

    private LanguageNames() {}

    static Optional<String> codeOf(String name) {
        return Optional.ofNullable(CODES.get(Post.languageOfTag(name.strip())));
    }
}
