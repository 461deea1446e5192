package org.haccle4j.internal.harpoon.stage;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.stage.StaticHeap.Slot;
import org.haccle4j.internal.harpoon.stage.StaticHeap.Way;
import org.haccle4j.internal.harpoon.tree.Custody;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Finds the constants that the compiler cannot prove, and those that a facade cannot compare. */
record BlindSpots(Program program, StaticHeap heap, StaticUse use, Exposure exposure) {
  private static final Type COLLECTOR = new Type.ClassType("java.util.stream.Collector");

  /** Set if a step that is not compiled may have changed something that the circuit holds. */
  Optional<Finding> doubt() {
    for (Obj object : heap.objects()) {
      for (StaticReads reads : List.of(use.byRun, use.byOtherClasses, use.afterExposure)) {
        Span step = reads.has(object) ? stepChanging(object, reads) : null;
        if (step != null) {
          return Optional.of(Message.DOUBTFUL_CONSTANT.at(step, heap.wayTo(object).root().name()));
        }
      }
    }
    return use.afterExposure.fields.stream()
        .min(Comparator.comparing(Field::name))
        .map(
            field ->
                Message.DOUBTFUL_CONSTANT.at(
                    Objects.requireNonNull(exposure.stepAssigning(field)), field.name()));
  }

  private @Nullable Span stepChanging(Obj object, StaticReads reads) {
    Contents contents = heap.contents(object);
    if (contents != null) {
      return contents.storage() == null ? null : exposure.stepReaching(contents.storage());
    }
    if (object.type instanceof Type.ArrayType) {
      return exposure.stepReaching(object);
    }
    return heap.slotsIn(reads, object).stream()
        .map(slot -> Objects.requireNonNull(slot.field()))
        .filter(field -> exposure.mayWrite(object, field))
        .findFirst()
        .map(exposure::stepAssigning)
        .orElse(null);
  }

  /** Refuses what may change with no way to tell, and gives warnings for the rest. */
  Set<Finding> checkComparable(Evidence evidence, Span site) {
    Set<Finding> warnings = new LinkedHashSet<>();
    for (Obj object : heap.objects()) {
      Way way = heap.wayTo(object);
      String name = way.root().name();
      if (evidence.objects().contains(object) && heap.isCode(object)) {
        // The facade tells in which class a lambda was written, but not which one it is.
        Custody tolerated = heap.isSealed(object) ? Custody.KEPT : Custody.SHARED;
        if (way.swap().isWorseThan(tolerated)) {
          throw Stop.refuse(Message.REPLACEABLE_FUNCTION.at(site, name));
        }
        if (way.swap() != Custody.KEPT) {
          warnings.add(Message.EXPOSED_FUNCTION.at(site, name));
        }
      }
      Custody unseen = unseenChanges(object, way, evidence);
      if (unseen == Custody.CHANGED) {
        throw Stop.refuse(Message.HIDDEN_STATE.at(site, name));
      }
      if (unseen == Custody.SHARED && StaticHeap.isNameless(way.root().owner())) {
        warnings.add(Message.HIDDEN_STATE.at(site, name).asWarning());
      }
    }
    return warnings;
  }

  /** Who can change what the run read of an object, if the facade cannot look at it. */
  private Custody unseenChanges(Obj object, Way way, Evidence evidence) {
    List<Slot> read = evidence.slots(object);
    if (heap.isSealed(object)) {
      // Such as an iterator.
      boolean moves =
          evidence.objects().contains(object)
              && !program.isSubtype(object.type, COLLECTOR)
              && read.stream().anyMatch(slot -> !Objects.requireNonNull(slot.field()).isFinal());
      return moves ? Custody.CHANGED : Custody.KEPT;
    }
    return way.isVisible() || !use.byRun.fields.contains(way.root())
        ? Custody.KEPT
        : read.stream().map(Slot::swap).reduce(Custody.KEPT, Custody::orWorse);
  }
}
