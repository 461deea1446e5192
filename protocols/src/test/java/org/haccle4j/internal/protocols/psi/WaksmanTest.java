package org.haccle4j.internal.protocols.psi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.junit.jupiter.api.Test;

class WaksmanTest {
  @Test
  void routesRandomOrdersOfEveryLength() {
    Random random = new Random(0);
    for (int trial = 0; trial < 1500; trial++) {
      int rows = 1 + trial % (trial < 1200 ? 12 : 300);
      List<Integer> cells = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
      List<Integer> wanted = new ArrayList<>(cells);
      Collections.shuffle(wanted, random);
      PackedBits settings = new PackedBits(JoinShape.switches(rows));
      Waksman.route(wanted.stream().mapToInt(row -> row).toArray(), settings, 0);
      long[] visited = {0};
      Waksman.forEachSwitch(
          0,
          rows,
          (one, other) -> {
            if (settings.get(visited[0]++, 1) == 1) {
              Collections.swap(cells, one, other);
            }
          });
      assertThat(cells).isEqualTo(wanted);
      assertThat(visited[0]).isEqualTo(JoinShape.switches(rows));
    }
  }
}
