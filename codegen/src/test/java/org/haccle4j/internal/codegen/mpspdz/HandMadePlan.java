package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.launcher.LauncherDriver;
import org.haccle4j.internal.codegen.mpspdz.rolled.PlanPrinter;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.junit.jupiter.api.Assumptions;

/** The back end, with a plan and a virtual machine that no compiler chose. */
final class HandMadePlan extends MpSpdzBackend {
  private static final long[] EDGES = {
    0,
    1,
    -1,
    2,
    31,
    64,
    Long.MIN_VALUE,
    Long.MAX_VALUE,
    0x8000_0000L,
    0x4049_0fdb,
    0xc009_21fb_5444_2d18L,
    64 + 63
  };

  private final Plan plan;
  private final VirtualMachine machine;
  private final int servers;

  HandMadePlan(Plan plan, VirtualMachine machine) {
    this(plan, machine, 0);
  }

  HandMadePlan(Plan plan, VirtualMachine machine, int servers) {
    this.servers = servers;
    this.plan = plan;
    this.machine = machine;
  }

  static Deployment deployment(VirtualMachine machine, Signature signature, int servers) {
    Scheme scheme =
        machine.isReplicated()
            ? Scheme.shamir(machine.protocol).withPlayers(3, 3)
            : Scheme.additive(machine.protocol).withPlayers(2, 8);
    return Deployment.of(
        isMalicious(machine) ? scheme.malicious() : scheme,
        Spec.DEFAULT.withServers(Spec.numberedServers(servers)),
        signature);
  }

  static boolean isMalicious(VirtualMachine machine) {
    return machine != VirtualMachine.SEMI2K && machine != VirtualMachine.REPLICATED;
  }

  static long[] leaves(Signature signature, Random random) {
    long[] leaves = new long[signature.inputLeaves()];
    for (Port port : signature.inputs()) {
      IntStream.range(0, port.cells())
          .forEach(cell -> leaves[port.leafAt(cell)] = random.nextLong() >>> -port.leaf().bits());
    }
    return leaves;
  }

  /** Shows a known number, which is the operation on each pair of some awkward values. */
  static Plan ofOperation(Op op, int width) {
    List<Index.Operation> index = new ArrayList<>();
    Arrays.stream(EDGES)
        .forEach(
            edge ->
                index.add(
                    new Index.Operation(
                        Op.CONSTANT, width, List.of(), edge & Semantics.mask(width))));
    for (int counter = 0; counter < 2; counter++) {
      index.add(new Index.Operation(Op.INPUT, Integer.SIZE, List.of(), counter));
      index.add(
          new Index.Operation(
              Op.SELECT,
              width,
              IntStream.concat(IntStream.of(index.size() - 1), IntStream.range(0, EDGES.length))
                  .boxed()
                  .toList(),
              0));
    }
    int a = EDGES.length + 1;
    int b = a + 2;
    index.add(new Index.Operation(Op.LT, 1, List.of(a, b), 0));
    int converted = op == Op.TRUNCATE ? 5 : op == Op.FLOAT_TO_FLOAT ? 96 - width : Long.SIZE;
    Index.Operation last =
        switch (op.form()) {
          case UNARY -> new Index.Operation(op, width, List.of(a), 0);
          case COMPARISON -> new Index.Operation(op, 1, List.of(a, b), 0);
          case CONVERSION -> new Index.Operation(op, converted, List.of(a), 0);
          case MUX, SELECT -> new Index.Operation(op, width, List.of(b + 1, a, b), 0);
          default -> new Index.Operation(op, width, List.of(a, b), 0);
        };
    index.add(last);
    if (op.isFloating() && last.width() > 1 && op != Op.FLOAT_TO_INT && op != Op.FLOAT_ROUND) {
      index.add(
          new Index.Operation(Op.FLOAT_CANONICAL, last.width(), List.of(index.size() - 1), 0));
    }
    int side = EDGES.length;
    Port result =
        new Port(
            "result[]",
            RandomRingPlan.leaf(Long.SIZE, false),
            0,
            List.of(new Port.Axis(side * side, 1, 0)),
            List.of(0, 1));
    Step show =
        new Step.Apply(
            RandomRingPlan.kernel(List.of(Long.SIZE), (graph, in) -> in),
            List.of(new Step.Span(0, side), new Step.Span(1, side)),
            List.of(new Operand.Known(Long.SIZE, new Index.Computed(index))),
            List.of(
                new Operand.Result(
                    0,
                    new Index.Linear(0, List.of(new Index.Term(0, side), new Index.Term(1, 1))))));
    return new Plan(
        new Signature(
            "Index.run",
            List.of("p0", "p1"),
            List.of(),
            new Shape.Nothing(),
            List.of(),
            List.of(result)),
        false,
        List.of(),
        2,
        List.of(show));
  }

  /** Takes each input into the ring and back, where shares do not split. */
  static Plan throughTheRing(int players, int width, int cells) {
    List<Port> ports =
        List.of(
            new Port(
                "a[]",
                RandomRingPlan.leaf(width, false),
                0,
                List.of(new Port.Axis(cells, 1, 0)),
                List.of(0)));
    List<Step.Span> lanes = List.of(new Step.Span(0, cells));
    Index own = new Index.Linear(0, List.of(new Index.Term(0, 1)));
    Function<Op, Kernel> kernel =
        op ->
            RandomRingPlan.kernel(
                List.of(width, width),
                (graph, in) -> List.of(graph.binary(op, in.get(0), in.get(1))));
    List<Step> steps =
        List.of(
            new Step.Apply(
                kernel.apply(Op.SUB),
                lanes,
                List.of(new Operand.Given(0, own), new Operand.Mask(0, own, 0)),
                List.of(new Operand.Rest(0, own))),
            new Step.Apply(
                kernel.apply(Op.ADD),
                lanes,
                List.of(
                    new Operand.Summand(0, own, 0, width), new Operand.Summand(0, own, 1, width)),
                List.of(new Operand.Result(0, own))));
    List<String> parties = IntStream.range(0, players).mapToObj(party -> "p" + party).toList();
    Signature signature =
        new Signature("Ring.run", parties, List.of(), new Shape.Nothing(), ports, ports);
    return new Plan(
        signature,
        false,
        List.of(new Column(width, cells)),
        1,
        steps,
        new Rings(new TreeSet<>(List.of(0)), 2, 1),
        List.of());
  }

  /** It has the plan's signature, and no work. */
  Compilation compilation() {
    Signature signature = plan.signature();
    List<Column> columns =
        Stream.concat(signature.inputs().stream(), signature.outputs().stream())
            .map(port -> new Column(port.leaf().bits(), port.cells()))
            .toList();
    List<Integer> all = IntStream.range(0, columns.size()).boxed().toList();
    int inputs = signature.inputs().size();
    return new Compilation(
        new LoopCircuit(
            signature,
            new Graph(),
            columns,
            all.subList(0, inputs),
            all.subList(inputs, all.size()),
            new Block(all, List.of())),
        Options.DEFAULT);
  }

  @Override
  public Deployment deployment(Compilation compilation) {
    return deployment(machine, plan.signature(), servers);
  }

  /** The fault bit is left out, since these plans do not make their results zero for it. */
  @Override
  RolledProgram rolled(Compilation compilation) {
    Deployment deployment = deployment(compilation);
    return new RolledProgram(
        deployment,
        PlanPrinter.print(
            plan,
            List.of(),
            machine.traits(deployment.players().size()),
            Target.Suppliers.of(deployment)));
  }

  /** Skips the test if the virtual machine is not built. */
  void assertAgreesOnTheEngine(Random random) {
    long[] leaves = leaves(plan.signature(), random);
    assertThat(onTheEngine(leaves)).isEqualTo(ClearRun.of(plan, leaves).outputs());
  }

  long[] onTheEngine(long[] leaves) {
    assumeBuilt(machine);
    Driver driver =
        new LauncherDriver(this, "MP_SPDZ_HOME", "") {
          @Override
          public String description() {
            return name();
          }

          @Override
          public List<String> python() {
            return pythonWithHome("compile.py");
          }
        };
    return ((Outcome.Values) driver.run(compilation(), leaves, Watcher.NONE)).outputs();
  }

  static void assumeBuilt(VirtualMachine machine) {
    Optional<String> home = new MpSpdzDriver().installation.location();
    Assumptions.assumeTrue(home.isPresent(), "MP_SPDZ_HOME is not set");
    String file = machine.protocol + "-party.x";
    Assumptions.assumeTrue(Files.exists(Path.of(home.orElseThrow(), file)), file + " is not built");
  }
}
