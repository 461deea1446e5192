package org.haccle4j.internal.protocols.crew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrewTest {
  @Test
  void eachPieceIsDoneOnce() {
    Crew crew = new Crew();
    AtomicIntegerArray done = new AtomicIntegerArray(8);
    for (int round = 1; round <= 500; round++) {
      crew.run(8, done::incrementAndGet, () -> {});
      assertThat(IntStream.range(0, 8).map(done::get)).containsOnly(round);
    }
  }

  @Test
  void theCallerGetsTheErrorOfAnyPiece() {
    OutOfMemoryError error = new OutOfMemoryError("a test");
    IntConsumer fails =
        piece -> {
          if (piece == 0) {
            throw error;
          }
        };
    for (int round = 0; round < 50; round++) {
      assertThatThrownBy(() -> new Crew().run(8, fails, Thread::yield)).isSameAs(error);
    }
  }
}
