package dev.earshot.embedding;

import static java.util.Map.entry;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * Words for the emoji that carry a feeling. The embedding model's vocabulary has no emoji and the training sets have
 * few, so a post of hearts would otherwise be neutral. Unicode's names do not serve: the red heart is "heavy black".
 */
final class EmojiWords {
    private static final Map<String, String> EMOJI_BY_WORD = Map.ofEntries(
            entry("love", "❤♥😍🥰😘😻💕💖💗💓💞💘💙💚💛💜🧡🤍🫶"),
            entry("happy", "😀😃😄😁😊☺🙂🤗😌"),
            entry("haha", "😂🤣😆😹"),
            entry("great", "👍👌👏🙌💯💪"),
            entry("awesome", "🤩😎"),
            entry("excited", "🎉🥳🎊"),
            entry("yummy", "😋🤤"),
            entry("sad", "😢😭😞😔☹🙁😥😿💔"),
            entry("angry", "😡😠🤬😤👿🖕"),
            entry("ugh", "🙄😒😩😫😖🤦"),
            entry("bad", "👎💩"),
            entry("disgusting", "🤮🤢"),
            entry("scared", "😨😰😱"),
            entry("worried", "😟"),
            entry("wow", "😮😲😯🤯"));

    private static final Map<Integer, String> WORDS = EMOJI_BY_WORD.entrySet().stream()
            .flatMap(group -> group.getValue().codePoints().mapToObj(emoji -> entry(emoji, group.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private EmojiWords() {}

    static String spellOut(String text) {
        StringBuilder spelled = new StringBuilder();
        text.codePoints().forEach(character -> {
            String word = WORDS.get(character);
            spelled.append(word == null ? Character.toString(character) : " " + word + " ");
        });
        return spelled.toString();
    }
}
