package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.keyed.Address;
import org.haccle4j.internal.hir.keyed.Batcher;
import org.haccle4j.internal.hir.keyed.KeyedCircuit;
import org.haccle4j.internal.hir.keyed.KeyedTable;
import org.haccle4j.internal.hir.keyed.Unbatchable;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** The last step of staging with loops: hands logs and secret indices to the {@link Batcher}. */
final class Batching {
  /** From so many rows on, what is slow gets a warning. */
  private static final long MANY_ROWS = 2_000;

  private final Machine machine;
  private final Tables tables;

  Batching(Machine machine) {
    this.machine = machine;
    this.tables = machine.tables;
  }

  /** With {@code keepsOwners}, some part of the result is not revealed. */
  LoopCircuit run(LoopCircuit staged, boolean keepsOwners, Consumer<Finding> warn) {
    if (tables.spaces.isEmpty() && !machine.secretIndices.exist()) {
      return staged;
    }
    if (!machine.scopes.tactic.isEager() && !smallTables().isEmpty()) {
      throw tables.choices.bar(smallTables());
    }
    Batcher.Batched batched;
    try {
      batched = Batcher.run(describe(staged));
    } catch (Unbatchable unbatchable) {
      KeySpace space = spaceOf(unbatchable.column);
      List<Span> sites = machine.secretIndices.sitesOf(unbatchable.column);
      throw space != null
          ? tables.choices.bar(space.site, Hindrance.TABLE_USE.at(space.site))
          : tables.choices.bar(sites.isEmpty() ? allSites() : sites);
    }
    if (keepsOwners && !owners(batched.circuit()).equals(owners(staged))) {
      throw tables.choices.bar(allSites());
    }
    batched.slow().stream().flatMap(this::warning).distinct().forEach(warn);
    return batched.circuit();
  }

  private KeyedCircuit describe(LoopCircuit staged) {
    Map<Integer, Address> addresses = new HashMap<>();
    Map<Integer, Held> held = new HashMap<>();
    Map<Integer, Integer> windows = new HashMap<>();
    List<KeyedTable> described = new ArrayList<>();
    for (KeySpace space : tables.spaces) {
      described.add(
          space.describe(space.isOfItems ? null : tables.ownerOf(space).since, addresses, held));
    }
    Map<Integer, Integer> listSizes = new HashMap<>();
    for (GroupItems group : machine.groupLists.all()) {
      group
          .outer()
          .columnsOf(group.field(Buffers.SIZE))
          .forEach(c -> listSizes.put(c, group.total()));
    }
    machine.secretIndices.describe(held, windows);
    LoopCircuit whole =
        new LoopCircuit(
            staged.signature(),
            staged.graph(),
            List.copyOf(machine.scopes.columns),
            staged.inputs(),
            staged.outputs(),
            machine.scopes.body.block());
    boolean isEager = machine.scopes.tactic.isEager();
    return new KeyedCircuit(
        whole,
        described,
        addresses,
        tables.ticks,
        held,
        windows,
        listSizes,
        machine.secretIndices.keyIndices,
        isEager);
  }

  /** Of each fault and each store to the result, in order. */
  private static List<Integer> owners(LoopCircuit circuit) {
    List<Integer> owners = new ArrayList<>();
    addOwners(circuit, circuit.body(), owners);
    return owners;
  }

  private static void addOwners(LoopCircuit circuit, Block block, List<Integer> owners) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Loop loop) {
        addOwners(circuit, loop.body(), owners);
      } else if (statement instanceof Statement.Fault fault) {
        owners.add(circuit.graph().soleOwner(fault.node()));
      } else if (statement instanceof Statement.Store store
          && circuit.outputs().contains(store.column())) {
        owners.add(circuit.graph().soleOwner(store.value()));
      }
    }
  }

  private Stream<Finding> warning(Batcher.Slowness slow) {
    KeySpace space = spaceOf(slow.column());
    Message message = slow.isQuadratic() ? Message.INTERLEAVED_TABLE : Message.ROW_BY_ROW;
    return (space != null ? List.of(space.site) : machine.secretIndices.sitesOf(slow.column()))
        .stream().limit(slow.rows() < MANY_ROWS ? 0 : 1).map(message::at);
  }

  private @Nullable KeySpace spaceOf(int column) {
    return tables.spaces.stream()
        .filter(space -> space.columns().contains(column))
        .findFirst()
        .orElse(null);
  }

  /** Those that the model does better, since it keeps their constants. */
  private List<Span> smallTables() {
    Set<Span> small = new LinkedHashSet<>();
    tables.logged.values().forEach(table -> small.add(table.space.site));
    for (LoggedTable table : tables.logged.values()) {
      if (table.needsProof || table.space.writes() >= Tactic.LONG_ARRAY) {
        small.remove(table.space.site);
      }
    }
    return List.copyOf(small);
  }

  private List<Span> allSites() {
    return Stream.concat(
            tables.spaces.stream().map(space -> space.site), machine.secretIndices.sites().stream())
        .toList();
  }

  /** After an attempt that failed: whether there is something to try without. */
  boolean giveUpSome() {
    List<Span> sites = smallTables().isEmpty() ? allSites() : smallTables();
    var unused = tables.choices.bar(sites);
    return !sites.isEmpty();
  }
}
