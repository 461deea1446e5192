package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.haccle4j.internal.cli.shell.ResultText;
import org.junit.jupiter.api.Test;

class ResultTextTest {
  @Test
  void keysWithOneTextMakeNoObject() throws IOException {
    Map<BigDecimal, Integer> map = new LinkedHashMap<>();
    map.put(new BigDecimal("1E+1"), 1);
    assertThat(ResultText.of(map)).isEqualTo("{\"10\":1}");
    map.put(BigDecimal.TEN, 2);
    assertThat(ResultText.of(map)).isEqualTo("[{\"key\":10,\"value\":1},{\"key\":10,\"value\":2}]");
  }
}
