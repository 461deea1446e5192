package org.haccle4j.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.haccle4j.internal.runtime.round.Visitor;
import org.jspecify.annotations.Nullable;

/**
 * An invited client of the {@link IntakeSuite}: what it will send, and the receipts that it has.
 */
final class Respondent {
  static final int SERVERS = 3;

  /** One client in so many has each of the odd habits. */
  private static final int HABITS = 20;

  /** A sealed answer, and the servers whose receipts for it have been verified. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sealed(long value, byte[] bytes, boolean isSound, Set<Integer> receipts) {}

  /** One visit to some of the servers. */
  record Visit(Respondent client, Sealed answer, List<Integer> servers, boolean isFirst) {}

  final Visitor visitor;
  final Visit first;
  final @Nullable Visit second;
  final CountDownLatch firstIsOver = new CountDownLatch(1);

  /** From the earliest to the latest. */
  private final List<Sealed> answers = new ArrayList<>();

  Respondent(Visitor visitor, int number, Random random) {
    this.visitor = visitor;
    List<Integer> all = IntStream.range(0, SERVERS).boxed().toList();
    int habit = number % HABITS;
    first = new Visit(this, seal(random, habit != 1), all, true);
    int missed = random.nextInt(SERVERS);
    second =
        switch (habit) {
          case 2, 3 -> new Visit(this, seal(random, true), all, false);
          case 4 -> new Visit(this, first.answer(), all, false);
          case 5 -> new Visit(this, seal(random, false), all, false);
          case 6 ->
              new Visit(
                  this,
                  seal(random, true),
                  all.stream().filter(server -> server != missed).toList(),
                  false);
          default -> null;
        };
  }

  private Sealed seal(Random random, boolean isSound) {
    long value = random.nextLong();
    byte[] bytes = visitor.seal(null, new Object[] {value});
    if (!isSound) {
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
    }
    Sealed answer = new Sealed(value, bytes, isSound, ConcurrentHashMap.newKeySet());
    answers.add(answer);
    return answer;
  }

  /** What must count: the latest answer with a receipt from every server. */
  Optional<Long> counted() {
    return answers.stream()
        .filter(answer -> answer.receipts().size() == SERVERS)
        .reduce((earlier, later) -> later)
        .map(Sealed::value);
  }
}
