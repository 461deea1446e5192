package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.haccle4j.internal.cli.round.UrlArguments;
import org.haccle4j.internal.cli.shell.BadCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrlArgumentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://one.example/secret",
        "http://127.0.0.1.example/secret",
        "https://one.example/#key=secret",
        "https://one.example/%23v=1&key=secret",
        "https://secret@one.example/",
        "https://one.example:65536/secret",
        "https://one.example/a secret",
        "mailto:secret@one.example"
      })
  void anUnfitUrlIsRefusedAndNotQuoted(String text) {
    assertThatThrownBy(() -> UrlArguments.page("--page", text))
        .isInstanceOf(BadCall.class)
        .hasMessageNotContaining("secret");
    assertThatThrownBy(() -> UrlArguments.base("--from", text)).isInstanceOf(BadCall.class);
  }

  @Test
  void aPageIsTakenAsItIsAndAServerEndsInASlash() {
    String page = "https://one.example/form?year=2027";
    assertThat(UrlArguments.page("--page", page)).hasToString(page);
    assertThatThrownBy(() -> UrlArguments.base("--from", page)).hasMessageContaining("no ?");
    assertThat(UrlArguments.base("--from", "http://[0:0:0:0:0:0:0:1]:8080"))
        .hasToString("http://[0:0:0:0:0:0:0:1]:8080/");
    assertThatThrownBy(
            () -> UrlArguments.byName(List.of("a=https://One.example", "b=https://one.example/")))
        .hasMessage("b has the URL of another server.");
  }
}
