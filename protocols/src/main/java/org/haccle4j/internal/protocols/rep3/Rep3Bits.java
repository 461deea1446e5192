package org.haccle4j.internal.protocols.rep3;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Words;
import org.haccle4j.internal.protocols.sliced.BitPlane;

/** The two planes of hidden bits, and the two steps on them that send: inputs and ANDs. */
final class Rep3Bits {
  /** Input bits whose second plane the next party is sending. */
  private record Awaited(int firstBit, int width) {}

  final BitPlane first;
  final BitPlane second;
  private final Circle circle;
  private final Masks masks;
  private final List<Awaited> awaited = new ArrayList<>();
  private final long[] withNext;
  private final long[] withPrevious;

  Rep3Bits(Plan plan, Circle circle, Masks masks) {
    this.circle = circle;
    this.masks = masks;
    first = new BitPlane(plan, Chunking::forRep3, circle.self == 0);
    second = new BitPlane(plan, Chunking::forRep3, circle.self == 2);
    withNext = new long[Blocks.words(first.mostLanes())];
    withPrevious = new long[withNext.length];
  }

  /**
   * The holder's two shares are a mask that its next party knows, and the masked value, which its
   * previous party gets. The third share is zero.
   */
  void input(int firstBit, int width, int holder, long[] values) {
    int place = circle.placeAfter(holder);
    int words = first.words();
    if (place == 0) {
      first.spread(firstBit, width, values);
      for (int bit = firstBit; bit < firstBit + width; bit++) {
        masks.withNext(Masks.Use.INPUT_BITS, withNext, words);
        System.arraycopy(withNext, 0, second.slots(), second.inputAt(bit), words);
        maskAndSend(first.inputAt(bit), withNext);
      }
    } else if (place == 1) {
      for (int bit = firstBit; bit < firstBit + width; bit++) {
        masks.withPrevious(Masks.Use.INPUT_BITS, withPrevious, words);
        System.arraycopy(withPrevious, 0, first.slots(), first.inputAt(bit), words);
      }
      second.zero(firstBit, width);
    } else {
      first.zero(firstBit, width);
      awaited.add(new Awaited(firstBit, width));
    }
  }

  /** For a word of which each party has one XOR share, as servers have of a submission. */
  void reshare(int firstBit, int width, long[] shares) {
    first.spread(firstBit, width, shares);
    for (int bit = firstBit; bit < firstBit + width; bit++) {
      maskAndSend(first.inputAt(bit), zeroShare(Masks.Use.INPUT_BITS));
    }
    awaited.add(new Awaited(firstBit, width));
  }

  /** It spoils the mask. */
  private void maskAndSend(int at, long[] mask) {
    System.arraycopy(first.slots(), at, withPrevious, 0, first.words());
    Words.xor(mask, withPrevious, first.words());
    System.arraycopy(mask, 0, first.slots(), at, first.words());
    circle.send(mask, 0, first.lanes());
  }

  /** For one slot. The three parties' XOR to zero, and none can tell another's from noise. */
  private long[] zeroShare(Masks.Use use) {
    masks.withNext(use, withNext, first.words());
    masks.withPrevious(use, withPrevious, first.words());
    Words.xor(withNext, withPrevious, first.words());
    return withNext;
  }

  /** All inputs of a chunk go in one round. */
  void finishInputs() {
    long bits = 0;
    for (Awaited word : awaited) {
      bits += word.width();
    }
    circle.pass(bits * first.lanes());
    for (Awaited word : awaited) {
      for (int bit = 0; bit < word.width(); bit++) {
        receive(second.inputAt(word.firstBit() + bit));
      }
    }
    awaited.clear();
  }

  private void receive(int at) {
    circle.take(second.slots(), at, second.lanes());
  }

  /** Runs a layer of gates, and gives the number of its ANDs in all lanes. */
  long layer(int layer) {
    first.xors(layer);
    second.xors(layer);
    Schedule schedule = first.schedule();
    int[] gates = schedule.gates();
    int words = first.words();
    // A gate may write a slot that an earlier one reads, but none that a later one does. The second
    // plane is written last, so this holds there too.
    for (int gate = schedule.firstAnd(layer); gate < schedule.end(layer); gate++) {
      int at = gate * Schedule.INTS_PER_GATE;
      multiply(gates[at] * words, gates[at + 1] * words, gates[at + 2] * words);
      maskAndSend(gates[at + 2] * words, zeroShare(Masks.Use.AND));
    }
    long ands = (long) (schedule.end(layer) - schedule.firstAnd(layer)) * first.lanes();
    circle.pass(ands);
    for (int gate = schedule.firstAnd(layer); gate < schedule.end(layer); gate++) {
      receive(gates[gate * Schedule.INTS_PER_GATE + 2] * words);
    }
    return ands;
  }

  /** This party's three of the nine products of shares. */
  private void multiply(int x, int y, int result) {
    long[] own = first.slots();
    long[] next = second.slots();
    for (int word = 0; word < first.words(); word++) {
      own[result + word] =
          (own[x + word] & (own[y + word] ^ next[y + word])) ^ (next[x + word] & own[y + word]);
    }
  }
}
