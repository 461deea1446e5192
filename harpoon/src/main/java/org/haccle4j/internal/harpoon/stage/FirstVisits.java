package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reads of one storage that can only give what it held before the loop. In {@code a[i] =
 * f(a[i])} each round has a slot of its own, so the bounds of {@code f} do not feed back into it.
 *
 * @param <T> what is known of all slots at one time
 */
final class FirstVisits<T> {
  /** One try at rolling a loop. */
  private final class Pass {
    final T before = known.get();
    final int version = storage.version;

    /** Some round may write another's slot. */
    boolean isMixed;

    /** The latest staging of a round, and what it did. */
    @Nullable Scope round;

    @Nullable Affine slot;
    boolean hasWritten;

    /** Whether this is the slot that the round keeps to. The first one that can be, is. */
    boolean isOwn(Scope scope, @Nullable Affine place) {
      if (round != scope) {
        round = scope;
        slot = null;
        hasWritten = false;
      }
      long step = place == null ? 0 : Math.abs((long) place.factorOf(scope.counter));
      if (slot == null && step > 0 && step * scope.trips <= Integer.MAX_VALUE) {
        slot = place;
      }
      return slot != null && slot.equals(place);
    }
  }

  private final Storage storage;
  private final Supplier<T> known;
  private Map<Preparations, Pass> passes = new HashMap<>();

  FirstVisits(Storage storage, Supplier<T> known) {
    this.storage = storage;
    this.known = known;
  }

  /** What is known of this slot, unless a later write makes the round be staged again. */
  T at(Num slot) {
    Scope scope = storage.machine.scopes.current;
    if (scope.preparations == null || scope.depth <= storage.home.scope().depth) {
      return known.get();
    }
    Pass pass = passes.computeIfAbsent(scope.preparations, unused -> new Pass());
    if (pass.isMixed || !pass.isOwn(scope, placeOf(slot)) || pass.hasWritten) {
      return known.get();
    }
    // A loop around this one does feed back, and must see that the read is of an older version.
    Scope outer = Objects.requireNonNull(scope.outer);
    if (outer != storage.home.scope()) {
      outer.reads.merge(storage, pass.version, Math::min);
    }
    return pass.before;
  }

  /** Before what is known takes in the value. */
  void noteWrite(Num slot) {
    Scope current = storage.machine.scopes.current;
    Map<Preparations, Pass> open = new HashMap<>();
    for (Scope scope = current;
        scope != null && scope.depth > storage.home.scope().depth;
        scope = scope.outer) {
      if (scope.preparations != null) {
        Pass pass = passes.computeIfAbsent(scope.preparations, unused -> new Pass());
        open.put(scope.preparations, pass);
        boolean isOwn = pass.isOwn(scope, scope == current ? placeOf(slot) : null);
        if (!isOwn && !pass.isMixed && scope.counter != Num.NO_NODE) {
          pass.isMixed = true;
          storage.version += pass.slot == null ? 0 : 1;
        }
        pass.hasWritten = true;
      }
    }
    passes = open;
  }

  private @Nullable Affine placeOf(Num slot) {
    KeySpace keys = storage.home.keys();
    return keys == null ? storage.machine.wires.affine(slot) : keys.positionOf(slot);
  }
}
