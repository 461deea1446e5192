package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.cost.Auto;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.RandomSorts;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RolledProgramTest {
  private static final Spec MALICIOUS = Spec.DEFAULT.withSecurity(Adversary.MALICIOUS, Corrupt.ONE);

  /** So many rounds are more than any back end unrolls. */
  private static final int LARGE = 4_000_000;

  private final MpSpdzBackend backend = new MpSpdzBackend();

  @TempDir Path root;

  /** Combines {@code a[i]} and {@code b[i]}, and adds them all up. A third party has no input. */
  private static Compilation total(Op op, int rows, Spec spec) {
    LoopBuilder builder = new LoopBuilder();
    int a = builder.input(LoopBuilder.ALICE, Integer.SIZE, rows);
    int b = builder.input(LoopBuilder.BOB, Integer.SIZE, rows);
    int sum = builder.output(Integer.SIZE, 1);
    builder.loop(
        rows,
        i ->
            builder.store(
                sum,
                builder.op(
                    Op.ADD,
                    builder.load(sum),
                    builder.op(op, builder.load(a, i), builder.load(b, i)))));
    return withCarol(builder.build(), spec);
  }

  private static Compilation withCarol(LoopCircuit two, Spec spec) {
    Signature given = two.signature();
    Signature three =
        new Signature(
            given.name(),
            List.of("alice", "bob", "carol"),
            given.parameters(),
            given.result(),
            given.inputs(),
            given.outputs());
    return new Compilation(
            new LoopCircuit(
                three, two.graph(), two.columns(), two.inputs(), two.outputs(), two.body()),
            Options.DEFAULT)
        .withSpec(spec);
  }

  private String protocol(Compilation compilation) {
    return backend.deployment(compilation).scheme().name();
  }

  private long size(int rows) throws IOException {
    Path folder = root.resolve("rows-" + rows);
    backend.write(total(Op.MUL, rows, Spec.DEFAULT), Folder.at(folder));
    return Stream.of("program.mpc", "program.bin", "program.json")
        .mapToLong(name -> folder.resolve(name).toFile().length())
        .sum();
  }

  @Test
  void theFilesDoNotFollowTheData() throws IOException {
    assertThat(size(LARGE)).isLessThan(2 * size(1000));
  }

  @Test
  void onlyALargeProgramThatGainsLeavesTheVirtualMachineThatUsersHaveBuilt() {
    assertThat(protocol(total(Op.MUL, LARGE, MALICIOUS))).isEqualTo("sy-rep-ring");
    assertThat(protocol(total(Op.MUL, 100_000, MALICIOUS))).isEqualTo("malicious-rep-ring");
    assertThat(protocol(total(Op.AND, LARGE, MALICIOUS))).isEqualTo("malicious-rep-ring");
  }

  @Test
  void aLargeSortTakesTheVirtualMachineThatShuffles() {
    Function<Integer, Compilation> sorting =
        rows -> withCarol(RandomSorts.circuit(1, rows, false), MALICIOUS);

    assertThat(protocol(sorting.apply(40))).isEqualTo("malicious-rep-ring");
    assertThat(protocol(sorting.apply(30_000))).isEqualTo("sy-rep-ring");
  }

  @Test
  void aLargeProgramIsPricedOnItsOwnVirtualMachine() {
    Compilation compilation = total(Op.MUL, LARGE, MALICIOUS);
    Estimate best = Auto.best(Estimates.of(compilation, CostModels.shipped())).orElseThrow();
    assertThat(best.deployment()).isEqualTo(backend.deployment(compilation));
    assertThat(best.gates().get("and")).isEqualTo(backend.counts(compilation).get(Listing.ANDS));
  }

  @Test
  void onlyWhatPassesTheEnginesMemoryIsRefused() {
    Spec servers = Spec.DEFAULT.withServers(Spec.numberedServers(3));
    assertThat(backend.refusal(total(Op.MUL, LARGE, servers))).isEmpty();
    assertThat(backend.refusal(total(Op.MUL, 1_000_000_000, servers)).orElseThrow())
        .contains("2^30 cells");
  }

  /** A file that is no program stands for the virtual machine, and is never reached. */
  @ParameterizedTest
  @CsvSource({
    "'', 0, is missing",
    "b * bits[i] CheckFor(0, 0, known to work",
    "b * bit_masks[i] CheckFor(0, 0, known to work",
    "something else, 0, known to work",
    "b * bit_masks[i] CheckFor(1, -5000, is older than",
    "b * bit_masks[i] CheckFor(1, 0, failed"
  })
  void anEngineWhoseCheckOfProductsIsVoidIsRefused(String source, long builtLater, String complaint)
      throws IOException {
    Assumptions.assumeTrue(PassagesTest.hasPython(), "There is no python3");
    Files.writeString(root.resolve("compile.py"), "raise SystemExit(1)");
    Path header = Files.createDirectory(root.resolve("Protocols")).resolve("SpdzWiseRing.hpp");
    if (!source.isEmpty()) {
      Files.writeString(header, source);
    }
    Path machine = Files.writeString(root.resolve("sy-rep-ring-party.x"), "");
    Files.setLastModifiedTime(
        machine, FileTime.fromMillis(System.currentTimeMillis() + builtLater));
    HandMadePlan plan =
        new HandMadePlan(HandMadePlan.ofOperation(Op.ADD, Integer.SIZE), VirtualMachine.SPDZ_WISE);
    try (Workspace workspace = new Workspace(new Installation("mp-spdz", "PATH", ""))) {
      workspace.generate(plan, plan.compilation());
      assertThat(workspace.directory().resolve("README.md"))
          .content()
          .contains("Check `sy-rep-ring-party.x` first");
      List<String> command =
          List.of(
              "env",
              "MP_SPDZ_HOME=" + root,
              "python3",
              "party.py",
              "--number=0",
              "--peers=127.0.0.1:1,127.0.0.1:2,127.0.0.1:3");
      assertThatThrownBy(() -> workspace.run(List.of(new Command("p0", command, ""))))
          .hasMessageContaining(complaint);
    }
  }
}
