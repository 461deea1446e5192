package org.haccle4j.internal.plan.schedule;

import java.util.HashSet;
import java.util.Set;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * An upper estimate of the heap, in bytes, that one party of an embedded engine holds during a run.
 * It counts the arrays of input and result leaves, and not the caller's own objects.
 */
public final class Footprint {
  private static final long MEBIBYTE = 1 << 20;
  private static final int LABEL_BYTES = 16;

  /** Frames that are read ahead, the buffers of a socket and of TLS, and the transfers' matrix. */
  private static final long PER_PEER = 6 * MEBIBYTE;

  /** One side of silent transfers: two bases, and a tree with its hashes. */
  private static final long SILENT_BYTES = LpnShape.B10.heldBytes() + (512 << 10);

  /** Three groups of transfers, and one group's corrections. */
  private static final long YAO_BUFFERS = 5 * MEBIBYTE;

  /** Two stretches of tables, and a batch of hashes. */
  private static final long PART_BYTES = 192 << 10;

  /** The header of a slot's array, and the reference to it. */
  private static final int ROW_BYTES = 24;

  /** A kernel's gate, the same in its schedule, and what ordering takes for a moment. */
  private static final int GATE_BYTES = 16 + 12 + 16;

  /** The keys and frames of a link that carries next to nothing. */
  private static final long LEAST_BUFFERS = 600 << 10;

  /** An AND's table or an input bit's transfer, as it is made and as it is sent. */
  private static final int BUFFERED_PER_BIT = 64;

  private static final int OPERAND_BYTES = 128;

  /** The panels and the products of one block of a matrix product. */
  private static final long BLOCK_BYTES = 8 * MEBIBYTE;

  /** Heaps that are cut into regions leave gaps beside large arrays. */
  private static final double SLACK = 1.2;

  private Footprint() {}

  public static long ofYao(Plan plan) {
    // For each part and each of its lanes, the most slots that any kernel needs there.
    long[][] mostSlots = new long[Chunking.MOST_PARTS][Chunking.PART_LANES];
    long oneLane = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = Chunking.forYao(step.apply());
      long slots = chunking.schedule().slots();
      int lanes = Math.min(chunking.chunkLanes(), Chunking.PART_LANES);
      oneLane = Math.max(oneLane, slots * LABEL_BYTES);
      for (int part = 0; lanes > 1 && part < Chunking.parts(chunking.chunkLanes()); part++) {
        for (int lane = 0; lane < lanes; lane++) {
          mostSlots[part][lane] = Math.max(mostSlots[part][lane], slots);
        }
      }
    }
    long labels = oneLane;
    for (int part = 0; part < mostSlots.length; part++) {
      labels += part == 0 || mostSlots[part][0] > 0 ? PART_BYTES : 0;
      labels += ROW_BYTES * mostSlots[part][0];
      for (long slots : mostSlots[part]) {
        labels += LABEL_BYTES * slots;
      }
    }
    long columns = new Lifetimes(plan).peak(column -> LABEL_BYTES * bits(column), column -> 0);
    return total(plan, 2, buffers(plan, YAO_BUFFERS) + labels + columns);
  }

  /** Without the triples that {@code prepare} makes ahead, which take three bits for each AND. */
  public static long ofGmw(Plan plan, int members) {
    long slotWords = 0;
    long layerAnds = 0;
    long ands = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = Chunking.forGmw(step.apply());
      long lanes = chunking.chunkLanes();
      slotWords = Math.max(slotWords, shareWords(chunking));
      layerAnds = Math.max(layerAnds, lanes * chunking.schedule().widestLayer());
      ands += step.runs() * chunking.schedule().ands();
    }
    long layer = layerAnds * (Chunking.BITS_PER_OPEN_AND + 3 + 2L * members);
    // A batch that is in use, one that is made with its random bytes, and each pair's corrections.
    long triples = Math.min(ands, Exchanges.TRIPLE_BATCH) * (7 + 4L * members);
    long columns = new Lifetimes(plan).peak(Footprint::bits, Footprint::ringBits);
    long work = Long.BYTES * slotWords + Exchanges.bytes(layer + triples + columns);
    long silent = 2 * ands < Exchanges.LEAST_SILENT_TRANSFERS ? 0 : SILENT_BYTES * (members - 1);
    return total(
        plan, members, MEBIBYTE + work + silent + gmwRings(plan, members) + gmwJoins(plan));
  }

  /** The largest join, with two slices in hand; and silent transfers both ways in each pair. */
  private static long gmwJoins(Plan plan) {
    long most = 0;
    Set<Set<Integer>> silentPairs = new HashSet<>();
    for (GmwJoin join : GmwJoin.in(plan)) {
      long transfers = join.shape().legs().stream().mapToLong(JoinShape.Leg::transfers).sum();
      most = Math.max(most, join.heapBytes() + 2 * sliceBytes(transfers) + PER_PEER);
      if (join.shape().joins() * transfers >= Exchanges.LEAST_SILENT_TRANSFERS) {
        silentPairs.add(Set.of(join.holder(), join.asker()));
      }
    }
    return most + 2 * SILENT_BYTES * silentPairs.size();
  }

  /** The busiest member's products, and the words of a chunk that wait to enter a ring. */
  private static long gmwRings(Plan plan, int members) {
    if (plan.rings().columns().isEmpty()) {
      return 0;
    }
    long[][] transfers = new GmwProducts(plan).transfers(members);
    long products = 0;
    for (int self = 0; self < members; self++) {
      long own = 0;
      for (int peer = 0; peer < members; peer++) {
        own += productBytes(transfers[self][peer]) + productBytes(transfers[peer][self]);
      }
      products = Math.max(products, own);
    }
    long rests = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      long words = step.apply().writes().stream().filter(Operand.Rest.class::isInstance).count();
      long lanes = Chunking.forGmw(step.apply()).chunkLanes();
      rests = Math.max(rests, Long.BYTES * (5L + members) * words * lanes);
    }
    return products + rests;
  }

  /** For one direction of a pair: a slice's pads and offers, and the source of its transfers. */
  private static long productBytes(long transfers) {
    long source = transfers < Exchanges.LEAST_SILENT_TRANSFERS ? 0 : SILENT_BYTES;
    return transfers == 0 ? 0 : sliceBytes(transfers) + source;
  }

  private static long sliceBytes(long transfers) {
    return 2L * LABEL_BYTES * Math.min(transfers, CrossTerms.SLICE_TRANSFERS) + 2 * MEBIBYTE;
  }

  public static long ofRep3(Plan plan) {
    long chunk = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = Chunking.forRep3(step.apply());
      Schedule schedule = chunking.schedule();
      long sent =
          Math.max(schedule.widestLayer(), Math.max(schedule.inputBits(), schedule.outputBits()));
      // A message doubles as it grows, and a word that enters a ring waits with its cell.
      long lane = Exchanges.bytes(4 * sent) + 2L * Long.BYTES * (step.apply().writes().size() + 3);
      chunk = Math.max(chunk, 2 * Long.BYTES * shareWords(chunking) + lane * chunking.chunkLanes());
    }
    long columns = 2 * new Lifetimes(plan).peak(Footprint::bits, Footprint::ringBits);
    return total(plan, 3, MEBIBYTE + chunk + Exchanges.bytes(columns) + rep3Sorts(plan));
  }

  /** What the largest sort or move holds, with the buffers that it fills. */
  private static long rep3Sorts(Plan plan) {
    long most = 0;
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Order order) {
        most = Math.max(most, SortShape.of(plan, order).heldBytes());
      } else if (each.step() instanceof Step.Move move) {
        int bits = move.to().stream().mapToInt(to -> plan.columns().get(to).width()).sum();
        most =
            Math.max(most, SortShape.movedBytes(plan.columns().get(move.order()).length(), bits));
      }
    }
    return most + Math.min(most, 2 * PER_PEER);
  }

  /** What the largest step in a ring holds: its words, their masks, two messages and a block. */
  private static long ringStep(Plan plan) {
    long most = 0;
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Enter enter) {
        most = Math.max(most, 4L * Long.BYTES * plan.columns().get(enter.column()).length());
      } else if (each.step() instanceof Step.Sum sum) {
        long lanes = Step.Span.combinations(sum.lanes());
        double products = (double) lanes * Step.Span.combinations(sum.over());
        long block = (long) Math.min(BLOCK_BYTES, 8 * Long.BYTES * products);
        most = Math.max(most, 6L * Long.BYTES * lanes * sum.totals().size() + block);
      }
    }
    return most;
  }

  /** A party has its own and the public one, with a long for each cell. */
  private static long clearWork(Plan plan) {
    long ofAll = 0;
    long ofOne = 0;
    for (ClearWork work : plan.clearWork()) {
      long cells = work.plan().signature().outputLeaves();
      for (Column column : work.plan().columns()) {
        cells += column.length();
      }
      // A sort has each row's number and key twice.
      long sorted = 0;
      for (Occurrence each : Occurrence.in(work.plan().steps())) {
        if (each.step() instanceof Step.Order order) {
          sorted = Math.max(sorted, work.plan().columns().get(order.order()).length());
        }
      }
      cells += 3 * sorted;
      ofAll += work.owner() == Holders.PUBLIC ? cells : 0;
      ofOne = work.owner() == Holders.PUBLIC ? ofOne : Math.max(ofOne, cells);
    }
    return Long.BYTES * (ofAll + ofOne);
  }

  /** The words that the slots of a chunk take, at 64 lanes to a word. */
  public static long shareWords(Chunking chunking) {
    long words = (chunking.chunkLanes() + Long.SIZE - 1L) / Long.SIZE;
    return words * chunking.schedule().slots();
  }

  /** The part that kernels of so many gates take, which is nearly all where they are huge. */
  public static long ofGates(long gates) {
    return (long) (SLACK * GATE_BYTES * gates);
  }

  private static long total(Plan plan, int members, long work) {
    Signature signature = plan.signature();
    long resultBits = 1;
    for (Port port : signature.outputs()) {
      resultBits += (long) port.cells() * port.leaf().bits();
    }
    long leaves = Long.BYTES * (1L + signature.inputLeaves() + signature.outputLeaves());
    long results = Exchanges.bytes(resultBits) * (2L * members + 2);
    long links =
        (plan.rings().columns().isEmpty() ? buffers(plan, PER_PEER) : PER_PEER) * (members - 1);
    long beside = ringStep(plan) + clearWork(plan) + leaves + results + text(plan) + links;
    return (long) (SLACK * (work + beside));
  }

  /** Buffers fill only with what is sent, so a small plan among many parties takes little. */
  private static long buffers(Plan plan, long most) {
    long bits = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      BitCircuit kernel = step.apply().kernel().bits();
      bits += Math.min(most, step.runs()) * ((long) kernel.andGates() + kernel.inputBits());
      if (bits > most) {
        return most;
      }
    }
    return Math.min(most, LEAST_BUFFERS + BUFFERED_PER_BIT * bits);
  }

  /** The part of each estimate that all parties of one JVM share, once the kernels are lowered. */
  public static long ofKernels(Plan plan) {
    return (long) (SLACK * text(plan));
  }

  /** What follows the size of the plan itself. */
  private static long text(Plan plan) {
    Set<Kernel> kernels = new HashSet<>();
    long bytes = (long) OPERAND_BYTES * plan.columns().size();
    for (Repeated step : Repeated.in(plan.steps())) {
      Step.Apply apply = step.apply();
      bytes += (long) OPERAND_BYTES * (apply.reads().size() + apply.writes().size());
      if (kernels.add(apply.kernel())) {
        BitCircuit bits = apply.kernel().bits();
        bytes += GATE_BYTES * ((long) bits.gateCount() + bits.inputBits() + bits.outputBits());
      }
    }
    return bytes;
  }

  private static long ringBits(Column column) {
    return (long) Long.SIZE * column.length();
  }

  private static long bits(Column column) {
    return (long) column.width() * column.length();
  }
}
