package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;

/**
 * Packs the narrow parts of a key into a few words, which compare as the parts do in turn. Nine
 * ASCII chars take one word, and a bit that a part's range fixes takes no place.
 */
final class KeyBits {
  /** The sign stays clear, since words are compared as signed. */
  private static final int ROOM = Long.SIZE - 1;

  private final Wires wires;
  private final List<Num> words = new ArrayList<>();
  private Num open = Num.of(Long.SIZE, 0);
  private int used;

  KeyBits(Wires wires) {
    this.wires = wires;
  }

  /** Keys whose words are compared must give the same ranges. */
  void add(Num part, long min, long max) {
    if (min < 0) {
      addWhole(part);
      return;
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(min ^ max);
    if (used + bits > ROOM) {
      close();
    }
    Num mask = Num.of(Long.SIZE, Semantics.mask(bits));
    Num low = wires.and(wires.resize(part, Long.SIZE, false), mask);
    open = wires.xor(wires.binary(Op.SHL, open, Num.ofInt(bits)), low);
    used += bits;
  }

  void addWhole(Num part) {
    close();
    words.add(part);
  }

  List<Num> words() {
    close();
    return words;
  }

  private void close() {
    if (used > 0) {
      words.add(used < Integer.SIZE ? wires.resize(open, Integer.SIZE, false) : open);
    }
    open = Num.of(Long.SIZE, 0);
    used = 0;
  }
}
