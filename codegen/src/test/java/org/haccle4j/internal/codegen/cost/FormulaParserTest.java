package org.haccle4j.internal.codegen.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * x | 9",
        "(1 + 2) * x | 12",
        "10 - x - 1 | 5",
        "16 / x / 2 | 2",
        "-x * -2 | 8",
        "2.5e2 + 1e-1 * 10 | 251",
        "(x > 3) + (x >= 5) + (x < 4) + (x <= 4) + (x == 2 + 2) | 3",
        "min(x, 3) + max(x, 3) + pow(2, x) | 23",
        "ceil(x / 3) + floor(x / 3) | 3",
        "ceil(log2(pow(2, 29))) + ceil(log2(5)) | 32",
        "if(x - 4, unread, 7) | 7"
      })
  void evaluates(String text, double expected) {
    Formula formula = FormulaParser.parse(text, new HashSet<>());
    assertThat(formula.evaluate(name -> Map.of("x", 4.0).get(name))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + | needs a number or a name at its end",
        "2 x | needs an operator before \"x\"",
        "(1 | needs \")\"",
        "min(1) | needs \",\" before \")\"",
        "x ^ 2 | needs an operator before \"^\"",
        "sqrt(4) | sqrt is not a function"
      })
  void saysWhatIsWrong(String text, String complaint) {
    assertThatThrownBy(() -> FormulaParser.parse(text, new HashSet<>()))
        .isInstanceOf(BadCostModel.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackOverflows() {
    assertThatThrownBy(() -> FormulaParser.parse("(".repeat(100_000), new HashSet<>()))
        .hasMessageContaining("at most 400 characters");
    assertThatThrownBy(() -> FormulaParser.parse("-".repeat(33) + "1", new HashSet<>()))
        .hasMessageContaining("nested at most 32 deep");
  }
}
