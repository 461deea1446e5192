package org.haccle4j.internal.runtime.statics;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.premise.Held;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class StaticsGuardTest {
  private static final int LINKS = 50_000;

  record Link(Link next) {}

  static final Link CHAIN = chain();
  static final int[] PIN = {771234};

  private final StaticsGuard guard = StaticsGuard.seenBy(MethodHandles.lookup());

  private static Link chain() {
    Link first = null;
    for (int i = 0; i < LINKS; i++) {
      first = new Link(first);
    }
    return first;
  }

  @ParameterizedTest
  @CsvSource({"java.lang.Integer, digits", "com.acme.Absent, TABLE"})
  void aFieldOutOfReachPassesOnlyIfItIsProvedSteady(String owner, String name) {
    assertThatCode(() -> guard.require(hidden(owner, name, true, null), "A.m"))
        .doesNotThrowAnyException();
    for (Premises unproved :
        List.of(hidden(owner, name, false, null), hidden(owner, name, true, "a doubt"))) {
      assertThatThrownBy(() -> guard.require(unproved, "A.m"))
          .hasMessageStartingWith("[haccle:unsupported] " + owner + "." + name)
          .hasMessageContaining("cannot read");
    }
  }

  @Test
  void aRefusalNamesTheFieldAndNoValue() {
    Held array = new Held.Array("[I", 1, List.of(new Held.Element(0, new Held.Bits(998877))));
    assertThatThrownBy(() -> guard.require(own("PIN", List.of(array)), "A.m"))
        .hasMessageContaining("StaticsGuardTest.PIN")
        .hasMessageNotContainingAny("771234", "998877");
  }

  @Test
  void aLongChainIsFollowedToItsEnd() {
    assertThatCode(() -> guard.require(own("CHAIN", links(LINKS)), "A.m"))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> guard.require(own("CHAIN", links(LINKS - 1)), "A.m"))
        .hasMessageContaining("CHAIN is not as it was compiled");
  }

  private static List<Held> links(int count) {
    List<Held> links = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      Held next = i < count ? new Held.Link(i) : new Held.Null();
      String type = Link.class.getName();
      links.add(new Held.Instance(type, null, List.of(new Held.Member(type, "next", next, false))));
    }
    return links;
  }

  private Premises own(String name, List<Held> objects) {
    Held.Member field = new Held.Member(getClass().getName(), name, new Held.Link(0), false);
    return new Premises(List.of(), List.of(field), objects, null);
  }

  private static Premises hidden(String owner, String name, boolean isSteady, String doubt) {
    Held.Member field = new Held.Member(owner, name, new Held.Null(), isSteady);
    return new Premises(List.of(owner), List.of(field), List.of(), doubt);
  }
}
