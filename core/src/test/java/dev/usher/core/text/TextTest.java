package dev.usher.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "3, 3",
    "0, 0",
    "' 250 MS ', 250",
    "1.5s, 1500",
    "0.07s, 70",
    "46.6, 46.6",
    "10., 10"
  })
  void readsAmounts(String text, double value) {
    assertThat(Amounts.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", ".", "-1", "1,5s", "1e3", "2 min", "1.2.3"})
  void refusesOtherText(String text) {
    assertThat(Amounts.parse(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "https://h.example/a.css?v=1.2, css",
    "https://h.example/a.PNG#x, png",
    "https://h.example/v1.0/file, ''",
    "https://h.example/x?f=a.json, ''",
    "https://h.example/, ''",
    "https://h.example/a.min.js;jsessionid=1.2, js",
    "https://h.example/a.js#/b.css?c, js",
  })
  void findsTheExtension(String url, String extension) {
    assertThat(Urls.extension(url)).isEqualTo(extension);
    assertThat(Urls.origin(url)).isEqualTo("https://h.example");
  }

  @Test
  void splitsListsAsPeopleTypeThem() {
    assertThat(Words.split(" a,b , c\r\n\td\u00a0e,")).containsExactly("a", "b", "c", "d", "e");
    assertThat(Words.splitUrls("/a.js,/b.js, https://c/x,y.js,https://d/e.js\n f.js,"))
        .containsExactly("/a.js", "/b.js", "https://c/x,y.js", "https://d/e.js", "f.js");
  }

  @ParameterizedTest
  @CsvSource({
    "consnet, true", "consen, true", "consents, true", "konsent, true", "onsent, true",
    "ocnsent, true", "consent, false", "context, false", "'', false", "con, false",
  })
  void knowsOneSlip(String typed, boolean isTypo) {
    assertThat(Words.isTypo(typed, "consent")).isEqualTo(isTypo);
  }

  @Test
  void findsTheUrlsOfASrcset() {
    assertThat(Urls.inSrcset(" a.png 1x,b.png?c=1,2 2x ,\n d.png,, e.png 100w , f.png"))
        .containsExactly("a.png", "b.png?c=1,2", "d.png", "e.png", "f.png");
  }
}
