package dev.earshot.worker.file.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Guesses a legacy code page. ICU goes by the frequencies of a language's letters, and so needs more prose than a small
 * table has. Its opinion is therefore weighed against how much nonsense each code page makes of the text.
 */
final class CodePages {
    /** Against ICU's confidence, which is from 0 to 100. */
    private static final int COST_OF_ODDITY = 15;

    private static final int ODDITIES_IN_NO_CHARACTER = 5;
    private static final String USUAL_AFTER_A_WORD = "®™©°…’”“»«²´–—\u00a0\u00ad·•€";

    private static final Pattern WORD_BREAK = Pattern.compile("[\\s,;\"]+");
    private static final Pattern LATIN_WORD = Pattern.compile("\\p{IsLatin}+");
    private static final List<UnicodeSet> ALPHABETS = Stream.of(
                    "fr de es pt it nl ca da sv fi is pl cs sk hu ro hr sq tr".split(" "))
            .map(language -> new UnicodeSet("[a-z]")
                    .addAll(LocaleData.getExemplarSet(new ULocale(language), 0))
                    .closeOver(UnicodeSet.CASE_INSENSITIVE)
                    .freeze())
            .toList();

    /**
     * @param icuName what ICU calls it, or the subset that it reports in its place
     * @param headStart for being common among the files that people have
     * @param firstCommon with {@code lastCommon}, the two-byte codes of the characters that everyday text is made of
     */
    private record CodePage(String name, String icuName, int headStart, int firstCommon, int lastCommon) {
        CodePage(String name, String icuName, int headStart) {
            this(name, icuName, headStart, 0, 0);
        }

        long rareCharactersIn(byte[] sample) {
            long rare = 0;
            ByteBuffer bytes = ByteBuffer.wrap(sample);
            while (lastCommon > 0 && bytes.remaining() > 1) {
                int lead = bytes.get();
                if (lead < 0) {
                    int code = (lead & 0xff) << Byte.SIZE | (bytes.get() & 0xff);
                    rare += code < firstCommon || code > lastCommon ? 1 : 0;
                }
            }
            return rare;
        }
    }

    private static final List<CodePage> CODE_PAGES = List.of(
            new CodePage("windows-1252", "ISO-8859-1", 25),
            new CodePage("windows-1250", "ISO-8859-2", 0),
            new CodePage("windows-1251", "windows-1251", 5),
            new CodePage("windows-1254", "ISO-8859-9", 0),
            new CodePage("GB18030", "GB18030", 2, 0xa1a1, 0xd7fe),
            new CodePage("windows-31j", "Shift_JIS", 2, 0x8140, 0x9872),
            new CodePage("x-windows-949", "EUC-KR", 2, 0xa1a1, 0xc8fe),
            new CodePage("x-windows-950", "Big5", 2, 0xa140, 0xc67e),
            new CodePage("windows-1253", "ISO-8859-7", 0),
            new CodePage("windows-1255", "ISO-8859-8-I", 0),
            new CodePage("windows-1256", "windows-1256", 0),
            new CodePage("ISO-8859-2", "ISO-8859-2", -1),
            new CodePage("KOI8-R", "KOI8-R", 0),
            new CodePage("EUC-JP", "EUC-JP", 0, 0xa1a1, 0xcfd3),
            new CodePage("x-MacRoman", "windows-1252", -10),
            new CodePage("IBM850", "windows-1252", -10));

    private CodePages() {}

    static Charset likeliest(byte[] sample) {
        Map<String, Integer> confidence = Arrays.stream(
                        new CharsetDetector().setText(withoutAsciiWords(sample)).detectAll())
                .collect(Collectors.toMap(CharsetMatch::getName, CharsetMatch::getConfidence, Math::max));
        Charset likeliest = StandardCharsets.ISO_8859_1;
        long best = Long.MIN_VALUE;
        for (CodePage page : CODE_PAGES) {
            Charset charset = Charset.forName(page.name());
            long score = page.headStart()
                    + confidence.getOrDefault(page.name(), confidence.getOrDefault(page.icuName(), 0))
                    - COST_OF_ODDITY * (oddities(new String(sample, charset)) + page.rareCharactersIn(sample));
            if (score > best) {
                best = score;
                likeliest = charset;
            }
        }
        return likeliest;
    }

    /** A table's ids, addresses and English would otherwise be all that ICU sees. */
    private static byte[] withoutAsciiWords(byte[] sample) {
        return WORD_BREAK
                .splitAsStream(new String(sample, StandardCharsets.ISO_8859_1))
                .filter(word -> word.chars().anyMatch(letter -> letter > Byte.MAX_VALUE))
                .collect(Collectors.joining(" ", " ", " "))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static long oddities(String text) {
        long count = LATIN_WORD
                .matcher(text)
                .results()
                .filter(word -> ALPHABETS.stream().noneMatch(alphabet -> alphabet.containsAll(word.group())))
                .count();
        int beforeLast = ' ';
        int last = ' ';
        for (int next : text.codePoints().toArray()) {
            if (isNoCharacter(next)) {
                count += ODDITIES_IN_NO_CHARACTER;
            } else if (Math.max(last, next) > Byte.MAX_VALUE
                    && (isOddPair(last, next) || areAllAccented(beforeLast, last, next))) {
                count++;
            }
            beforeLast = last;
            last = next;
        }
        return count;
    }

    private static boolean isNoCharacter(int letter) {
        int type = Character.getType(letter);
        boolean drawsBoxes = letter >= '\u2500' && letter <= '\u259f';
        return letter > Byte.MAX_VALUE
                && (drawsBoxes || letter == '\ufffd' || type == Character.CONTROL || type == Character.PRIVATE_USE);
    }

    private static boolean isOddPair(int first, int second) {
        if (!Character.isLetter(first)) {
            return isOddSign(first) && second > Byte.MAX_VALUE && !Character.isLetter(second);
        }
        if (!Character.isLetter(second)) {
            return isOddSign(second);
        }
        return (Character.isLowerCase(first) && Character.isUpperCase(second))
                || isLatin(first) != isLatin(second)
                || Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS.equals(Character.UnicodeBlock.of(second));
    }

    /** The punctuation of Arabic and East Asian scripts follows words as a matter of course. */
    private static boolean isOddSign(int sign) {
        boolean inOwnScript = sign >= '\u3000' || Character.UnicodeBlock.ARABIC.equals(Character.UnicodeBlock.of(sign));
        return sign > Byte.MAX_VALUE && !inOwnScript && USUAL_AFTER_A_WORD.indexOf(sign) < 0;
    }

    private static boolean areAllAccented(int... letters) {
        return Arrays.stream(letters).allMatch(letter -> letter > Byte.MAX_VALUE && isLatin(letter));
    }

    private static boolean isLatin(int letter) {
        return UnicodeScript.of(letter) == UnicodeScript.LATIN;
    }
}
