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

  /** Puts the next label at this place. */
  void next(long[] labels, int at) {
    if (used == group.length) {
      group = side.nextTransfers();
      used = 0;
    }
    labels[at] = group[used++];
    labels[at + 1] = group[used++];
  }

  /** Labels that are left over mean that some wire got the label of another's bit. */
  void requireSpent() {
    if (used < group.length || side.nextTransfers().length > 0) {
      throw new IllegalStateException("The run read fewer inputs than were transferred.");
    }
  }
}
