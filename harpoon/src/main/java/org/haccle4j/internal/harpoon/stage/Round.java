package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one staged round of a loop ended.
 *
 * @param goingOn the state of the runs that come to the next round, if any do
 * @param busyRounds set where the number of rounds is known before the loop, as for {@code j < i}:
 *     that number. The rounds past it change nothing.
 */
record Round(@Nullable State goingOn, List<Control.Escape> escapes, @Nullable Num busyRounds) {
  /** All states, with those that go on first. */
  List<State> ends(Frame frame) {
    List<State> ends = new ArrayList<>(List.of(Objects.requireNonNull(goingOn)));
    escapes.forEach(escape -> ends.add(endOf(escape, frame)));
    return ends;
  }

  /** With no locals, unless they are those of the loop's own frame. */
  static State endOf(Control.Escape escape, Frame frame) {
    State state = escape.state();
    return escape.target().frame == frame
        ? state
        : new State(state.path(), state.heap(), new Value[0], state.value());
  }
}
