package org.haccle4j.internal.protocols.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.protocols.Protocols;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;

/** Players in one JVM who keep their keys from run to run. */
public final class Table {
  private final Protocol protocol;
  private final List<Mesh> meshes;
  private final List<Committee> committees;

  public Table(String protocol, int players) {
    this(Protocols.of(protocol), players);
  }

  public Table(Protocol protocol, int players) {
    this.protocol = protocol;
    List<String> names = IntStream.range(0, players).mapToObj(player -> "p" + player).toList();
    meshes = Mesh.inMemory(names);
    committees = meshes.stream().map(mesh -> new Player(mesh).committee(names)).toList();
    Parallel.each(
        players,
        player ->
            new Computation(
                    committees.get(player),
                    this.protocol,
                    new PlanSketch(1).plan(false, List.of()),
                    Progress.Listener.NONE)
                .prepare());
  }

  /** A player that fails ends the run for all, as in a session. */
  public <T> List<T> play(Plan plan, Progress.Listener listener, Function<Computation, T> part) {
    return Parallel.each(
        meshes.size(),
        player -> {
          try {
            Progress.Listener own = player == 0 ? listener : Progress.Listener.NONE;
            return part.apply(new Computation(committees.get(player), protocol, plan, own));
          } catch (RuntimeException | Error e) {
            meshes.get(player).abort(e);
            throw e;
          }
        });
  }

  /** Each owner gets the clear run's value of what it receives, and zero for the rest. */
  public void assertOwnersAgree(Plan plan, Random random) {
    long[][] own = randomLeaves(plan, random);
    long[] inputs = new long[own[0].length];
    for (Port port : plan.signature().inputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        int supplier = port.supplierAt(cell);
        int leaf = port.leafAt(cell);
        inputs[leaf] = supplier >= 0 ? own[supplier][leaf] : sum(own, leaf, supplier);
      }
    }
    long[] expected = clearRun(plan, inputs);
    List<Computation.Opened> opened =
        play(
            plan,
            Progress.Listener.NONE,
            run -> run.amongOwners(own[run.committee().self()], List.of(0)));
    for (int player = 0; player < own.length; player++) {
      assertThat(opened.get(player).outputs()).isEqualTo(received(plan, expected, player));
      assertThat(opened.get(player).fault())
          .isEqualTo(player == 0 && expected[expected.length - 1] != 0);
    }
  }

  /** The result's leaves, and then the fault bit. */
  private static long[] clearRun(Plan plan, long[] inputs) {
    var result = ClearRun.of(plan, inputs);
    long[] leaves = Arrays.copyOf(result.outputs(), result.outputs().length + 1);
    leaves[leaves.length - 1] = result.fault() ? 1 : 0;
    return leaves;
  }

  private static long[] received(Plan plan, long[] all, int player) {
    long[] leaves = new long[all.length - 1];
    for (Port port : plan.signature().outputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        if (port.parties().contains(player - port.partyShiftAt(cell))) {
          leaves[port.leafAt(cell)] = all[port.leafAt(cell)];
        }
      }
    }
    return leaves;
  }

  public void assertServersAgree(Plan plan, Random random) {
    long[][] own = randomLeaves(plan, random);
    long[] inputs = new long[own[0].length];
    for (Port port : plan.signature().inputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        inputs[port.leafAt(cell)] = sum(own, port.leafAt(cell), port.supplierAt(cell));
      }
    }
    long[] sums = new long[plan.signature().outputLeaves() + 1];
    for (long[] shares :
        play(plan, Progress.Listener.NONE, run -> run.onShares(own[run.committee().self()]))) {
      Arrays.setAll(sums, leaf -> sums[leaf] ^ shares[leaf]);
    }
    assertThat(sums).isEqualTo(clearRun(plan, inputs));
  }

  /** Noise in every leaf and past its width, so that reading another's leaf would show. */
  private long[][] randomLeaves(Plan plan, Random random) {
    long[][] own = new long[meshes.size()][];
    Arrays.setAll(own, player -> random.longs(plan.signature().inputLeaves()).toArray());
    for (Port port : plan.signature().inputs()) {
      for (int cell = 0;
          cell < port.cells() && port.supplierAt(cell) == Circuit.Input.PUBLIC;
          cell++) {
        for (long[] leaves : own) {
          leaves[port.leafAt(cell)] = own[0][port.leafAt(cell)];
        }
      }
    }
    return own;
  }

  private static long sum(long[][] own, int leaf, int supplier) {
    return supplier == Circuit.Input.PUBLIC
        ? own[0][leaf]
        : Stream.of(own).mapToLong(leaves -> leaves[leaf]).reduce(0, (a, b) -> a ^ b);
  }

  /** The bytes that all players send during the runs, and the most rounds of any. */
  public Tally cost(Runnable runs) {
    List<Tally> before = meshes.stream().map(Mesh::traffic).toList();
    runs.run();
    long bytes = 0;
    long rounds = 0;
    for (int player = 0; player < meshes.size(); player++) {
      Tally own = meshes.get(player).traffic().since(before.get(player));
      bytes += own.bytesSent();
      rounds = Math.max(rounds, own.rounds());
    }
    return new Tally(bytes, bytes, rounds);
  }
}
