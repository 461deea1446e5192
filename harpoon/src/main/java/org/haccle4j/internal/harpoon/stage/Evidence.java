package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.stage.StaticHeap.Slot;
import org.haccle4j.internal.harpoon.stage.StaticHeap.Way;
import org.haccle4j.internal.harpoon.tree.Custody;

/**
 * The slots that the facade compares: those that the run read, and few others, so that a counter
 * beside a constant may change freely.
 */
final class Evidence {
  private final StaticHeap heap;
  private final StaticUse use;
  private final StaticReads compared = new StaticReads();
  private final Set<Obj> unsteady = new HashSet<>();
  private Set<Obj> objects = Set.of();

  /** Whether an initialiser read what other code could have changed before then. */
  private final boolean dependsOnTiming;

  Evidence(StaticHeap heap, StaticUse use) {
    this.heap = heap;
    this.use = use;
    dependsOnTiming =
        heap.objects().stream()
            .flatMap(object -> heap.slotsIn(use.byOtherClasses, object).stream())
            .anyMatch(slot -> slot.swap() != Custody.KEPT);
    compared.fields.addAll(use.byRun.fields);
    compared.addAllFrom(use.byRun, object -> true);
    gather();
    if (objects.stream().anyMatch(heap::isCode)) {
      // Which lambda an initialiser chose cannot be seen, so what it chose by must be unchanged.
      compared.addAllFrom(use.byOtherClasses, object -> dependsOnTiming);
      compared.addAllFrom(use.afterExposure, object -> true);
      compared.fields.addAll(use.afterExposure.fields);
      gather();
    }
    findUnsteady();
  }

  /** Those that the run names come first, so that a refusal names one of them if it can. */
  List<Slot> roots() {
    return heap.roots.stream()
        .filter(root -> compared.fields.contains(root.field()))
        .filter(root -> !StaticHeap.isNameless(Objects.requireNonNull(root.field()).owner()))
        .sorted(Comparator.comparing(root -> !use.byRun.fields.contains(root.field())))
        .toList();
  }

  /** What the roots and the slots lead to. */
  Set<Obj> objects() {
    return objects;
  }

  boolean looksInside(Obj object) {
    return compared.has(object);
  }

  List<Slot> slots(Obj object) {
    return heap.slotsIn(compared, object);
  }

  boolean isSteady(Slot slot) {
    return !dependsOnTiming && isKeptThroughout(slot);
  }

  private void gather() {
    Set<Obj> keys = new HashSet<>();
    Set<Obj> anchored = new HashSet<>();
    for (boolean grew = true; grew; ) {
      for (Obj object : heap.objects()) {
        Contents contents = heap.contents(object);
        if (contents != null && compared.has(object)) {
          includeKeys(contents.keys(), keys);
        }
      }
      objects = reachable();
      grew = false;
      for (Obj object : heap.objects()) {
        // A fixed place tells which lambda an object is, or which item of a hash set. What was read
        // behind a comparator of the JDK is found by any other way.
        Way way = heap.wayTo(object);
        boolean needsWay =
            objects.contains(object) ? way.swap() == Custody.KEPT : compared.has(object);
        if (needsWay && way.isVisible() && !anchored.contains(object)) {
          includeWayTo(object, anchored);
          grew = true;
        }
      }
    }
  }

  private Set<Obj> reachable() {
    Set<Obj> found = new LinkedHashSet<>();
    Deque<Slot> pending = new ArrayDeque<>(roots());
    while (!pending.isEmpty()) {
      if (pending.remove().value() instanceof Obj object
          && !StaticHeap.isValue(object)
          && found.add(object)
          && !heap.isSealed(object)) {
        pending.addAll(slots(object));
      }
    }
    return found;
  }

  private void includeWayTo(Obj object, Set<Obj> anchored) {
    for (Obj next = object; next != null && anchored.add(next); ) {
      Way way = heap.wayTo(next);
      compared.fields.add(way.root());
      next = way.last().holder();
      if (next != null) {
        compared.add(next, way.last().index());
      }
    }
  }

  /** A look-up that meets another hash code never reads the key, yet the key decided that code. */
  private void includeKeys(List<Value> keys, Set<Obj> seen) {
    Deque<Value> pending = new ArrayDeque<>(keys);
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Obj key && !StaticHeap.isValue(key) && seen.add(key)) {
        compared.addFrom(use.byInitialisers, key);
        slots(key).forEach(slot -> pending.push(slot.value()));
      }
    }
  }

  private void findUnsteady() {
    // The last found lie deepest, so one pass backwards settles all but cycles and shared parts.
    Deque<Obj> deepestFirst = new ArrayDeque<>();
    objects.forEach(deepestFirst::push);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Obj object : deepestFirst) {
        if (!slots(object).stream().allMatch(this::isKeptThroughout)) {
          grew |= unsteady.add(object);
        }
      }
    }
  }

  private boolean isKeptThroughout(Slot slot) {
    return slot.swap() == Custody.KEPT
        && !(slot.value() instanceof Obj object && unsteady.contains(object));
  }
}
