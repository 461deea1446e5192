package org.haccle4j.internal.harpoon.premise;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The static state that a circuit was built from. For {@code return BLOCKED.contains(id)} it is the
 * field {@code BLOCKED}, and the items that its initialiser put there.
 *
 * @param classes those whose static initialisers a plain call may run
 * @param fields the static fields, with only as much of their objects as the run reads
 * @param objects what a {@link Held.Link} points to
 * @param doubt set if even a new JVM may hold other values, since a step of an initialiser that is
 *     not compiled could change them: the message for whoever has no JVM to compare with
 */
public record Premises(
    List<String> classes, List<Held.Member> fields, List<Held> objects, @Nullable String doubt) {
  public static final Premises NONE = new Premises(List.of(), List.of(), List.of(), null);
}
