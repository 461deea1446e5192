package haccle;

/** Takes a stream's items one at a time. Behind a filter, a secret decides whether it is called. */
abstract class Sink {
  static final int ANY_NUMBER = 1 << 29;

  abstract void accept(Object item);

  /**
   * A public number of items after which it wants no more. A source stops there, so that the first
   * ten of a million need no loop over the rest.
   */
  int room() {
    return ANY_NUMBER;
  }

  /** Asked before each item, so that nothing runs for an item that is not needed. */
  boolean wantsMore() {
    return true;
  }

  final void offer(Object item) {
    if (wantsMore()) {
      accept(item);
    }
  }
}
