package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static dev.earshot.worker.file.Packing.encoded;
import static dev.earshot.worker.file.Packing.joined;
import static dev.earshot.worker.file.Packing.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sentences are model-written. */
class EncodingsTest {
    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeNeedsNoGuessWithOrWithoutItsMark(String encoding) {
        for (String mark : List.of("", "\ufeff")) {
            var read = imported(encoded(mark + "text\n咖啡 😀 crème\n", encoding));

            assertThat(read.texts()).containsExactly("咖啡 😀 crème");
            assertThat(read.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252  | Café
            windows-1252  | It’s £5 – “worth it”…
            windows-1252  | Señor, ¿qué tal? ¡Olé!
            windows-1252  | Größe und Qualität sind überragend
            windows-1252  | Não há razão para tanta reclamação
            windows-1252  | « Très bon café », à côté de l’hôtel
            windows-1252  | Smørrebrød på kaféen er næsten gratis
            windows-1250  | Świeżo palona kawa jest naprawdę pyszna, dziękuję za wspaniałą obsługę
            windows-1250  | Káva byla výborná a obsluha velmi příjemná, určitě se ještě vrátím
            windows-1254  | Kahve çok güzeldi, çalışanlar da gayet güler yüzlüydü, teşekkür ederim
            windows-1251  | Очень вкусный кофе и приятная атмосфера
            windows-1251  | Анна Петрова
            KOI8-R        | Очень вкусный кофе и приятная атмосфера
            windows-1253  | Ο καφές ήταν πολύ καλός και το προσωπικό ευγενικό
            windows-1255  | הקפה היה מצוין והשירות היה מהיר ואדיב
            windows-1256  | القهوة كانت لذيذة والخدمة في المقهى ممتازة
            GBK           | 这个咖啡的味道很好，我们下次还会再来
            Big5          | 這個咖啡的味道很好，我們下次還會再來
            windows-31j   | このコーヒーはとても美味しかったです。また来ます
            windows-31j   | 新宿店のラテ
            EUC-JP        | このコーヒーはとても美味しかったです。また来ます
            x-windows-949 | 커피가 정말 맛있고 직원들도 친절했습니다
            windows-1252  | 25°C ½ price ×2
            IBM850        | Café crème très bon
            IBM850        | Größe und Qualität sind überragend
            x-MacRoman    | Café crème, très bon
            x-MacRoman    | Le café était très bon, déjà goûté
            """)
    void aCodePageIsGuessedFromOneSentenceAndTheGuessIsStated(String encoding, String sentence) {
        var read = imported(
                encoded("id;text;url\n1;" + sentence + ";https://example.com/the/first/of/the/posts\n", encoding));

        assertThat(read.texts()).containsExactly(sentence);
        assertThat(read.warnings()).singleElement().asString().contains("guess", "encoding parameter");
    }

    @Test
    void aLetterFarIntoTheFileStillDecides() {
        String ascii = "text\n" + ("plain ".repeat(100) + "\n").repeat(3000);

        assertThat(imported(encoded(ascii + "Очень вкусный кофе\n", "windows-1251"))
                        .texts())
                .endsWith("Очень вкусный кофе");
        assertThat(imported(ascii + "Очень вкусный кофе\n").texts()).endsWith("Очень вкусный кофе");
    }

    @Test
    void theUserOverridesAGuessButNotAMark() {
        Importer greek = new Importer().encoding("windows-1253");

        assertThat(greek.read(encoded("text\nω", "windows-1253"))).isEqualTo(imported("text\nω"));
        assertThat(greek.read("\ufefftext\né").texts()).containsExactly("é");
    }

    @Test
    void theUserCanNameUtf16ThatDoesNotShowItself() {
        assertThat(new Importer()
                        .encoding("UTF-16LE")
                        .read(encoded("品牌报告\r\nid\ttext\r\n1\t电池\r\n", "UTF-16LE"))
                        .texts())
                .containsExactly("电池");
    }

    @Test
    void aStrayByteInUtf8CostsNothingElse() {
        var read = imported(joined(encoded("text\ncafé\n", "windows-1252"), utf8("咖啡")));

        assertThat(read.texts()).containsExactly("café", "咖啡");
        assertThat(read.warnings()).singleElement().asString().contains("not UTF-8");
    }

    @Test
    void halfAnEmojiAndNulAreRemovedInAnyEncoding() {
        byte[] half = {0x3d, (byte) 0xd8};

        assertThat(imported(joined(encoded("text\na", "UTF-16LE"), half, encoded("b\0c", "UTF-16LE")))
                        .texts())
                .containsExactly("abc");
        assertThat(imported(joined(utf8("text\né"), HexFormat.of().parseHex("eda0bd"), utf8("b\0c")))
                        .texts())
                .containsExactly("ébc");
    }
}
