package dev.earshot.worker.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
    private static final Languages LANGUAGES = new Languages();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | They lost my bag again and nobody answers the phone.
            es | Perdieron mi maleta otra vez y nadie contesta el teléfono en la oficina de la aerolínea.
            pt | Perderam a minha mala outra vez e ninguém atende o telefone, não sei o que fazer.
            fr | Ils ont encore perdu ma valise et personne ne répond au téléphone.
            de | Sie haben schon wieder meinen Koffer verloren und niemand geht ans Telefon.
            de | Wir haben gestern „The Good, the Bad and the Ugly“ gesehen, und ich muss sagen, dass mir der Film überhaupt nicht gefallen hat, weil er viel zu lang war.
            nl | Het is zo dat we in de winkel waren, of het was in de trein, maar we hebben de koffer nooit meer teruggezien.
            ru | Этот ресторан очень хороший, мы обязательно вернёмся сюда ещё раз.
            he | הם שוב איבדו את המזוודה שלי ואף אחד לא עונה לטלפון
            ja | またスーツケースをなくされて、誰も電話に出てくれません。
            zh | 他们又把我的行李弄丢了，而且没有人接电话。
            ko | 또 가방을 잃어버렸는데 아무도 전화를 안 받아요.
            """)
    void namesTheLanguageOfASentenceByItsTwoLetterCode(String code, String text) {
        assertThat(LANGUAGES.detect(text)).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "lol",
                "Buenos Aires",
                "not you 1234567890 !!!!",
                "😍😍😍😍😍😍😍😍😍😍😍😍😍😍😍😍😍😍😍😍😍",
                "1234567890 1234567890 1234567890",
                "@una_cuenta_muy_larga https://example.com/wie-geht-es-ihnen-heute"
            })
    void saysNothingOfTextWithTooFewLetters(String text) {
        assertThat(LANGUAGES.detect(text)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Delta One LAX to Paris via Atlanta",
                "omg sooo goood hahaha yesss queen",
                "San Jose del Cabo lounge access?",
                "Pizza margherita for dinner again"
            })
    void doesNotCallShortEnglishForeign(String text) {
        assertThat(LANGUAGES.detect(text)).isIn("en", null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mẹ có thể cho con ăn thêm một ít cơm không?",
                "Me co the cho con an them mot it com khong?",
                "On a bu un thé à la mi-temps, quel but !",
                "Mẹ thật thế à, có thể ăn ít thôi"
            })
    void doesNotTakeOtherLanguagesSmallWordsForEnglish(String text) {
        assertThat(PlainEnglish.is(text, 20)).isFalse();
    }

    @Test
    void judgesALongTextByItsOpening() {
        String opening = "Sie haben schon wieder meinen Koffer verloren und niemand geht ans Telefon. ".repeat(3);

        assertThat(LANGUAGES.detect(opening + "The rest is in English. ".repeat(350_000)))
                .isEqualTo("de");
    }
}
