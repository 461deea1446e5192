package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Makes an ordinary circuit of a {@link KeyedCircuit}, with the same result.
 *
 * <pre>
 * for i: total[key[i]] += x[i];      becomes   order by key; move x; scan each run
 * for j: y[j] = total[asked[j]];               look up asked in those rows
 * </pre>
 *
 * It takes one table at a time, and then each array that has a secret index. To the one at hand,
 * the others' accesses are ordinary loads and stores.
 */
public final class Batcher {
  /** Something slow in the table or array that has the column, for so many rows. */
  public record Slowness(int column, boolean isQuadratic, long rows) {}

  public record Batched(LoopCircuit circuit, List<Slowness> slow) {}

  private final Desk desk;
  private final List<Slowness> slow = new ArrayList<>();
  private Block body;

  private Batcher(KeyedCircuit keyed) {
    desk = new Desk(keyed);
    body = keyed.circuit().body();
  }

  /** It adds to the circuit's graph. Throws {@link Unbatchable}. */
  public static Batched run(KeyedCircuit keyed) {
    return new Batcher(keyed).run();
  }

  private Batched run() {
    body = Liveness.pruned(desk, Tidying.of(desk, body));
    OrderProof.check(desk, body);
    if (!desk.keyed.listSizes().isEmpty()) {
      body = Liveness.pruned(desk, Flattening.run(desk, body));
    }
    for (KeyedTable table : desk.keyed.tables()) {
      Set<Integer> used = new TreeSet<>();
      Access.in(body.statements()).forEach(access -> used.add(access.column()));
      used.retainAll(table.columns());
      if (!used.isEmpty()) {
        sweep(() -> new LogBacking(desk, table, List.copyOf(used)));
      }
    }
    for (ArrayBacking array = nextArray(); array != null; array = nextArray()) {
      ArrayBacking stateless = array;
      sweep(() -> stateless);
    }
    Block owned = Reowning.of(desk, body);
    LoopCircuit given = desk.keyed.circuit();
    LoopCircuit circuit =
        new LoopCircuit(
            given.signature(),
            desk.graph,
            desk.draft.columns(),
            given.inputs(),
            given.outputs(),
            owned);
    LoopVerifier.verify(circuit);
    return new Batched(circuit, slow);
  }

  private void sweep(Supplier<Backing> backing) {
    Sweep.Listener listener =
        new Sweep.Listener() {
          @Override
          public void goesRowByRow(int column, long rows) {
            slow.add(new Slowness(column, false, rows));
          }

          @Override
          public void scansForEachRow(int column, long rows) {
            slow.add(new Slowness(column, true, rows));
          }
        };
    body = new Sweep(desk, backing, listener).run(body);
  }

  /** The first column with a secret index, and those that share one with it, as fields do. */
  private @Nullable ArrayBacking nextArray() {
    List<Access> accesses = Access.in(body.statements());
    BitSet loaded = new BitSet();
    for (Access access : accesses) {
      if (access.statement() instanceof Statement.Load load) {
        loaded.set(load.node());
      }
    }
    IntPredicate isSecret = desk.dependsOn(loaded::get);
    List<Access> secret = accesses.stream().filter(a -> isSecret.test(a.index())).toList();
    if (secret.isEmpty()) {
      return null;
    }
    Access first = secret.get(0);
    List<Integer> siblings = declaredWith(first.column(), body);
    Set<Integer> fields = new TreeSet<>();
    for (Access access : secret) {
      if (indicesOf(access.column(), secret).equals(indicesOf(first.column(), secret))
          && siblings.contains(access.column())
          && desk.draft.length(access.column()) == desk.draft.length(first.column())
          && isStored(access.column(), secret) == isStored(first.column(), secret)) {
        fields.add(access.column());
      }
    }
    return new ArrayBacking(desk, List.copyOf(fields), isSecret);
  }

  private static Set<Integer> indicesOf(int column, List<Access> accesses) {
    return accesses.stream()
        .filter(access -> access.column() == column)
        .map(Access::index)
        .collect(Collectors.toSet());
  }

  private static boolean isStored(int column, List<Access> accesses) {
    return accesses.stream().anyMatch(access -> access.column() == column && access.isStore());
  }

  private static List<Integer> declaredWith(int column, Block block) {
    if (block.columns().contains(column)) {
      return block.columns();
    }
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Loop loop) {
        List<Integer> found = declaredWith(column, loop.body());
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }
}
