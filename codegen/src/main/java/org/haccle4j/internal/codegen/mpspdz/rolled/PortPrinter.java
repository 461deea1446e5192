package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Schedule;

/** Prints the calls that take the inputs before the first step, and give results after the last. */
final class PortPrinter {
  /** A plane is one number in text, and Python prints at most 4,300 digits. */
  private static final int MOST_IN_PLANE = 1 << 13;

  /** Malicious servers send a client 2 kB for each. */
  private static final int MOST_WORDS = 1 << 13;

  /** The counter of a group's members, after those of a {@link Portion}. */
  private static final int MEMBER = 2;

  /** The cells of a port that belong to one member of a group; with no group, all. */
  private record Portion(int shift, List<Step.Span> spans, Index.Linear index) {
    Cutting cut(Region region) {
      long cells = Step.Span.combinations(spans);
      return region.kind() == Region.Kind.WORDS
          ? Cutting.evenly(cells, MOST_WORDS)
          : Cutting.intoPlanes(cells, MOST_IN_PLANE);
    }
  }

  final List<Passage> supplies = new ArrayList<>();
  final List<Passage> deliveries = new ArrayList<>();
  private final Assembly out;
  private final Regions regions;
  private final int players;
  private final boolean forClients;

  PortPrinter(Assembly out, Regions regions, int players, boolean forClients) {
    this.out = out;
    this.regions = regions;
    this.players = players;
    this.forClients = forClients;
  }

  /** A port that kernels read is hidden once, however often they do. */
  void takeInputs() {
    List<Port> ports = regions.plan.signature().inputs();
    for (int number = 0; number < ports.size(); number++) {
      Region region = regions.input(number);
      if (region != null && region.kind() == Region.Kind.NUMBERS) {
        out.call(Routine.of("public_inputs"), region.first(), region.length());
      } else if (region != null) {
        take(number, region);
      }
    }
    regions.entries().forEach(enter -> take(enter.port(), regions.column(enter.column())));
  }

  private void take(int number, Region region) {
    Port port = regions.plan.signature().inputs().get(number);
    if (forClients && port.supplierAt(0) >= 0) {
      supplies.add(passage(number, portions(port).get(0), players + port.supplierAt(0), region));
      withEachClient(port, region, port.supplierAt(0), true);
      return;
    }
    for (Portion portion : portions(port)) {
      int owner = port.supplierAt(0) + portion.shift();
      List<Integer> senders =
          owner == Circuit.Input.RANDOM
              ? IntStream.range(0, players).boxed().toList()
              : List.of(owner);
      // Each player reads its own file, so the order among the senders does not matter.
      senders.forEach(sender -> supplies.add(passage(number, portion, sender, region)));
      forEachChunk(
          portion,
          region,
          (chunk, lanes) -> {
            if (region.kind() == Region.Kind.WORDS) {
              WordVectors words = new WordVectors(chunk);
              int given = words.fresh();
              pass(Routine.of("words_from", owner, lanes), given, Long.SIZE, lanes);
              words.store(given, region, portion.index());
            } else {
              Planes planes = planes(chunk, lanes, region);
              int[] value = Planes.run(Schedule.FIRST_INPUT, region.width());
              pass(
                  Routine.of("bits_from", senders.get(0), value.length, lanes),
                  planes.address(value[0]),
                  value.length,
                  lanes);
              senders.stream().skip(1).forEach(sender -> xorInput(planes, value, sender));
              planes.store(value, region, portion.index());
            }
          });
    }
  }

  /** The plan's steps have made the results zero if the fault bit is set. */
  void deliver(List<Integer> faultReceivers) {
    out.call(Routine.of("check"));
    List<Port> ports = regions.plan.signature().outputs();
    for (int number = 0; number < ports.size(); number++) {
      Port port = ports.get(number);
      Region region = regions.result(number);
      if (forClients) {
        for (int party : port.parties()) {
          deliveries.add(passage(number, portions(port).get(0), players + party, region));
          withEachClient(port, region, party, false);
        }
      } else {
        for (Portion portion : portions(port)) {
          deliver(number, portion, region, port.parties());
        }
      }
    }
    if (regions.plan.canFault()) {
      deliver(
          ports.size(),
          new Portion(0, List.of(), new Index.Linear(0, List.of())),
          regions.fault(),
          faultReceivers);
    }
  }

  private void deliver(int port, Portion portion, Region region, List<Integer> parties) {
    List<Integer> receivers =
        parties.size() == players
            ? List.of(Passage.EVERY_PLAYER)
            : parties.stream().map(party -> party + portion.shift()).toList();
    for (int receiver : receivers) {
      deliveries.add(passage(port, portion, receiver, region));
      forEachChunk(
          portion,
          region,
          (chunk, lanes) -> {
            if (region.kind() == Region.Kind.WORDS) {
              deliverWords(chunk, lanes, region, portion.index(), receiver);
            } else {
              deliverBits(chunk, lanes, region, portion.index(), receiver);
            }
          });
    }
  }

  /** The shift drops the bits above the width, which would tell more than the result. */
  private static int shifted(LaneChunk chunk, Region region, Index index) {
    WordVectors words = new WordVectors(chunk);
    int shifted = words.fresh();
    words.load(shifted, region, index, chunk.math.of(1L << (Long.SIZE - region.width())));
    return shifted;
  }

  private void deliverWords(LaneChunk chunk, int lanes, Region region, Index index, int receiver) {
    int shifted = shifted(chunk, region, index);
    pass(
        receiver == Passage.EVERY_PLAYER
            ? Routine.of("print_words", lanes)
            : Routine.of("words_to", receiver, lanes),
        shifted,
        Long.SIZE,
        lanes);
  }

  /** Bits have no private output in MP-SPDZ, so they are opened under the receiver's own pad. */
  private void deliverBits(LaneChunk chunk, int lanes, Region region, Index index, int receiver) {
    Planes planes = planes(chunk, lanes, region);
    int[] value = Planes.run(Schedule.FIRST_INPUT, region.width());
    planes.load(value, region, index);
    if (receiver != Passage.EVERY_PLAYER) {
      xorInput(planes, value, receiver);
    }
    pass(
        Routine.of("print_bits", value.length, lanes),
        planes.address(value[0]),
        value.length,
        lanes);
  }

  /** A group may have thousands of clients, so they are a loop. Each has its words in turn. */
  private void withEachClient(Port port, Region region, int first, boolean gives) {
    List<Portion> portions = portions(port);
    Portion portion = portions.get(0);
    List<Index.Term> terms = new ArrayList<>(portion.index().terms());
    terms.add(new Index.Term(MEMBER, portion.spans().get(1).count()));
    Index index = new Index.Linear(0, terms);
    Cutting cutting = portion.cut(region);
    out.loop(
        portions.size(),
        member ->
            LaneChunk.forEach(
                out,
                Map.of(MEMBER, member),
                portion.spans(),
                cutting,
                chunk -> {
                  WordVectors words = new WordVectors(chunk);
                  int run = gives ? words.fresh() : shifted(chunk, region, index);
                  Vec client = chunk.math.add(member, chunk.math.of(first));
                  pass(
                      Routine.of(gives ? "words_from_client" : "words_to_client", cutting.lanes()),
                      run,
                      Long.SIZE,
                      cutting.lanes());
                  out.append(new int[] {client.address()});
                  out.count(Listing.CLIENT_WORDS, cutting.lanes());
                  if (gives) {
                    words.store(run, region, index);
                  }
                }));
    out.endStep();
  }

  private static Planes planes(LaneChunk chunk, int lanes, Region region) {
    return new Planes(chunk, lanes, Schedule.FIRST_INPUT + 2 * region.width());
  }

  private void xorInput(Planes planes, int[] value, int player) {
    int[] given = Planes.run(Schedule.FIRST_INPUT + value.length, value.length);
    pass(
        Routine.of("bits_from", player, value.length, planes.lanes),
        planes.address(given[0]),
        value.length,
        planes.lanes);
    planes.xor(value, value, given);
  }

  private void pass(Routine routine, int address, int width, int lanes) {
    out.call(routine, address);
    out.count(Listing.STEPS, 1);
    out.count(Listing.PASSED_BITS, (long) width * lanes);
  }

  private void forEachChunk(Portion portion, Region region, ObjIntConsumer<LaneChunk> body) {
    Cutting cutting = portion.cut(region);
    LaneChunk.forEach(
        out, Map.of(), portion.spans(), cutting, chunk -> body.accept(chunk, cutting.lanes()));
    out.endStep();
  }

  private static Passage passage(int port, Portion portion, int player, Region region) {
    Cutting cutting = portion.cut(region);
    return new Passage(
        port,
        portion.shift(),
        player,
        region.kind() == Region.Kind.WORDS,
        cutting.lanes(),
        cutting.chunks());
  }

  private static List<Portion> portions(Port port) {
    List<Port.Axis> groups = port.axes().stream().filter(axis -> axis.partyStride() != 0).toList();
    if (groups.size() > 1) {
      throw new IllegalArgumentException(port.path() + " is spread over a group twice");
    }
    int members = groups.isEmpty() ? 1 : groups.get(0).length();
    int outer =
        port.axes().stream()
            .takeWhile(axis -> axis.partyStride() == 0)
            .mapToInt(Port.Axis::length)
            .reduce(1, Math::multiplyExact);
    int inner = port.cells() / outer / members;
    List<Step.Span> spans = List.of(new Step.Span(0, outer), new Step.Span(1, inner));
    List<Index.Term> terms = List.of(new Index.Term(0, members * inner), new Index.Term(1, 1));
    return IntStream.range(0, members)
        .mapToObj(
            member -> new Portion(member, spans, new Index.Linear((long) member * inner, terms)))
        .toList();
  }
}
