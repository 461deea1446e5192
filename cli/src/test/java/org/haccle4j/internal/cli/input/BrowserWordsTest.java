package org.haccle4j.internal.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The web form knows the same words as the command line. */
class BrowserWordsTest {
  /** Not every update of the JDK has these yet. */
  private static final Set<String> RECENT_CURRENCIES = Set.of("SLE", "VED", "XAD", "XCG", "ZWG");

  @Test
  void theListsAreEqual() throws IOException {
    assertThat(words("TRUE")).hasSameElementsAs(Scalars.TRUE);
    assertThat(words("FALSE")).hasSameElementsAs(Scalars.FALSE);
    assertThat(words("TOTALS")).hasSameElementsAs(TotalLabels.TOTALS);
    assertThat(words("BESIDE")).hasSameElementsAs(TotalLabels.BESIDE);
    assertThat(words("HINTS")).hasSameElementsAs(TotalLabels.HINTS);
    assertThat(words("KEYS")).hasSameElementsAs(Columns.KEYS);
    assertThat(Columns.QUANTITY.pattern())
        .contains("(" + String.join("|", words("QUANTITIES")) + ")");
    assertThat(Notation.MISSING.pattern()).endsWith(")|" + String.join("|", words("MISSING")));
  }

  @Test
  void theCurrenciesAreThoseOfTheJdk() throws IOException {
    Set<String> jdk = new HashSet<>(RECENT_CURRENCIES);
    Currency.getAvailableCurrencies().forEach(currency -> jdk.add(currency.getCurrencyCode()));
    Set<String> browser = new HashSet<>(RECENT_CURRENCIES);
    browser.addAll(words("CURRENCIES"));
    assertThat(browser).hasSameElementsAs(jdk);
  }

  private static List<String> words(String name) throws IOException {
    try (InputStream file =
        BrowserWordsTest.class.getResourceAsStream(
            "/org/haccle4j/internal/cli/web/values/words.js")) {
      String script =
          new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8);
      Matcher list = Pattern.compile("const " + name + " = words\\(\\s*`([^`]+)`").matcher(script);
      assertThat(list.find()).as(name).isTrue();
      return List.of(list.group(1).strip().split("\\s+", -1));
    }
  }
}
