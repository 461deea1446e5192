package org.haccle4j.internal.runtime.engine;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.engine.Estimator;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.plan.schedule.Repeated;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.net.Declined;

/** The heap that one run of an embedded engine was found to have, until it is closed. */
public final class Room implements AutoCloseable {
  /** What lowering and ordering take for a gate, at their peak. */
  private static final int GATE_BYTES = 40;

  /** A rough count is often twice the true one. Only one that is this far off refuses a run. */
  private static final int ROUGH_MARGIN = 8;

  /** With this much heap for each node, the cost models are not loaded to count gates ahead. */
  private static final int AMPLE_NODE_BYTES = 1 << 14;

  /** By all runs that are under way, which may not have taken theirs yet. */
  private static final AtomicLong CLAIMED = new AtomicLong();

  private record Lowered(Set<String> protocols) {}

  private final long bytes;

  private Room(long bytes) {
    this.bytes = bytes;
  }

  /**
   * Lowers the kernels, and claims what the run takes beside them.
   *
   * @param here how many of the members play in this JVM
   * @param bitsPerAnd what is made ahead and kept, as triples are
   * @throws Declined with the figure, if the heap is too small for either
   */
  public static Room claim(
      Compilation compilation, Protocol protocol, int members, int here, int bitsPerAnd) {
    lower(compilation, protocol);
    Plan plan = compilation.plan();
    // The parties of one JVM share the kernels, which are in the heap already.
    long ahead = bitsPerAnd == 0 ? 0 : PlanCounts.of(plan).ands() / Byte.SIZE * bitsPerAnd;
    long bytes = ahead + here * (protocol.memory(plan, members) - Footprint.ofKernels(plan));
    long others = CLAIMED.getAndAdd(bytes);
    Room room = new Room(bytes);
    if (bytes + others <= Headroom.usable() && Headroom.has(bytes)) {
      return room;
    }
    room.close();
    String who = here == 1 ? "for this party" : "for the " + here + " parties in this JVM";
    long free = Math.min(Headroom.free(), Headroom.usable() - others);
    throw refusal(
        compilation,
        protocol,
        "it needs about "
            + megabytes(bytes)
            + " "
            + who
            + ", and "
            + megabytes(free)
            + " are free");
  }

  private static void lower(Compilation compilation, Protocol protocol) {
    Set<String> done =
        compilation
            .derivedFromPlan(Lowered.class, () -> new Lowered(ConcurrentHashMap.newKeySet()))
            .protocols();
    if (done.contains(protocol.name())) {
      return;
    }
    Plan plan = compilation.plan();
    Set<Graph> graphs = new HashSet<>();
    long nodes = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Graph graph = step.apply().kernel().circuit().graph();
      nodes += graphs.add(graph) ? graph.size() : 0;
    }
    if (nodes * AMPLE_NODE_BYTES > Headroom.usable()) {
      long gates = roughGates(graphs);
      if (gates * GATE_BYTES / ROUGH_MARGIN > Headroom.usable()) {
        throw tooManyGates(compilation, protocol, gates);
      }
    }
    try {
      protocol.schedule(plan);
    } catch (OutOfMemoryError full) {
      throw tooManyGates(compilation, protocol, roughGates(graphs));
    }
    done.add(protocol.name());
  }

  private static long roughGates(Set<Graph> graphs) {
    return graphs.stream().mapToLong(Estimator.shipped()::roughGates).sum();
  }

  private static Declined tooManyGates(Compilation compilation, Protocol protocol, long gates) {
    return refusal(
        compilation,
        protocol,
        String.format(
            Locale.ROOT,
            "what is not in a rolled loop comes to roughly %,d gates, which would take some %s",
            gates,
            megabytes(gates * GATE_BYTES)));
  }

  private static Declined refusal(Compilation compilation, Protocol protocol, String why) {
    return new Declined(
        Declined.Reason.MEMORY,
        "%s does not fit in memory on %s: %s. %s"
            .formatted(compilation.signature().name(), protocol.name(), why, advice()));
  }

  /** The message for work that met the end of the heap outside {@link #claim}. */
  public static String exhausted(String entry, OutOfMemoryError full) {
    long bytes = full instanceof Headroom.Exhausted refused ? refused.bytes : 0;
    String figure = bytes < 1 << 20 ? "" : ": its next step alone needs " + megabytes(bytes);
    return entry + " does not fit in memory" + figure + ". " + advice();
  }

  private static String advice() {
    return "The whole heap has "
        + megabytes(Runtime.getRuntime().maxMemory())
        + ". Give the JVM more with -Xmx, or make the inputs shorter.";
  }

  private static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%,d MB", Math.max(0, bytes + (1 << 19)) >> 20);
  }

  @Override
  public void close() {
    CLAIMED.addAndGet(-bytes);
  }
}
