package org.haccle4j.internal.harpoon.tree;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypeTest {
  private static String named(String binaryName) {
    return Type.sourceName(new Type.ClassType(binaryName));
  }

  @Test
  void messagesNameATypeAsItsSourceDoes() {
    assertThat(named("a.Ml$Node$Leaf")).isEqualTo("a.Ml.Node.Leaf");
    assertThat(named("a.Ml$1Local")).isEqualTo("Local");
    assertThat(named("a.Ml$Node$2")).isEqualTo("a.Ml.Node's anonymous class");
    assertThat(named("a.Ml$$Lambda$3")).isEqualTo("a.Ml's lambda");
    assertThat(named("a.Ml$12_34_5$Local$Member")).isEqualTo("Local.Member");
    assertThat(named("a.Ml$12_34_5")).isEqualTo("a.Ml's anonymous class");
    assertThat(Type.sourceName(new Type.ArrayType(new Type.ClassType("Ml$Node"))))
        .isEqualTo("Ml.Node[]");
  }
}
