package org.haccle4j.internal.protocols.yao;

/** Hands out the labels of the {@link Choices}, each once. */
final class Transfers {
  private final Side side;
  private final Choices choices;
  private long[] group;
  private int used;

  Transfers(Side side, Choices choices) {
    this.side = side;
    this.choices = choices;
    group = side.nextTransfers();
  }

  boolean serve(int holder) {
    return choices.isTransferred(holder);
  }

  /** Copies the next so many labels to the start of the array. */
  void next(long[] labels, int count) {
    for (int done = 0; done < 2 * count; ) {
      if (used == group.length) {
        group = side.nextTransfers();
        used = 0;
        if (group.length == 0) {
          throw new IllegalStateException("The run reads more inputs than were transferred.");
        }
      }
      int step = Math.min(2 * count - done, group.length - used);
      System.arraycopy(group, used, labels, done, step);
      used += step;
      done += step;
    }
  }

  /** Labels that are left over mean that some wire got the label of another's bit. */
  void requireSpent() {
    if (used < group.length || side.nextTransfers().length > 0) {
      throw new IllegalStateException("The run read fewer inputs than were transferred.");
    }
  }
}
