package org.haccle4j.internal.hir.pass;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.haccle4j.internal.hir.loop.Affine;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Remembers what cells hold, from one edge of a loop to the next. A load of such a cell goes, and
 * so does a store that changes nothing or that the next one hides.
 *
 * <pre>{@code
 * a[i] = x; a[i + 1] = y; a[i] = a[i] + 1;    becomes    a[i + 1] = y; a[i] = x + 1;
 * }</pre>
 */
final class Forwarding extends LoopRebuilder {
  /** Cells whose indices differ by constants, and so are different cells. */
  private static final class Family {
    final Map<Integer, Integer> values = new HashMap<>();
    // The place in the block of each store that no load can have seen yet.
    final Map<Integer, Integer> unread = new HashMap<>();
  }

  private final Map<Integer, Map<SortedMap<Integer, Integer>, Family>> columns = new HashMap<>();

  /** In place of a hidden store: a fault that never holds, which {@link DeadStatements} drops. */
  private final Statement nothing = new Statement.Fault(target.constant(1, 0), "", "", 0);

  private Forwarding(LoopCircuit circuit) {
    super(circuit);
  }

  static LoopCircuit run(LoopCircuit circuit) {
    return DeadStatements.remove(new Forwarding(circuit).run());
  }

  @Override
  int load(Statement.Load load, List<Statement> block) {
    Affine index = index(load.index());
    Family family = family(load.column(), index);
    Integer known = family.values.get(index.constant());
    if (known != null
        && target.min(known) >= source.min(load.node())
        && target.max(known) <= source.max(load.node())) {
      return known;
    }
    for (Family other : families(load.column()).values()) {
      if (other != family) {
        other.unread.clear();
      }
    }
    family.unread.remove(index.constant());
    int value = super.load(load, block);
    family.values.put(index.constant(), value);
    return value;
  }

  @Override
  void store(Statement.Store store, List<Statement> block) {
    Affine index = index(store.index());
    Family family = family(store.column(), index);
    Integer before = family.values.put(index.constant(), image(store.value()));
    if (before != null && before == image(store.value())) {
      return;
    }
    families(store.column()).values().removeIf(other -> other != family);
    Integer hidden = family.unread.put(index.constant(), block.size());
    if (hidden != null) {
      block.set(hidden, nothing);
    }
    super.store(store, block);
  }

  @Override
  void passLoopEdge() {
    columns.clear();
  }

  /** An index that is not affine stands for itself, as if it were a counter. */
  private Affine index(int node) {
    Affine index = Affine.of(target, image(node), input -> true);
    return index != null ? index : Affine.ofCounter(image(node));
  }

  private Map<SortedMap<Integer, Integer>, Family> families(int column) {
    return columns.computeIfAbsent(column, unused -> new HashMap<>());
  }

  private Family family(int column, Affine index) {
    return families(column).computeIfAbsent(index.factors(), unused -> new Family());
  }
}
