package org.haccle4j.internal.codegen.oblivc;

import com.google.auto.service.AutoService;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.launcher.LaunchedBackend;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;
import org.haccle4j.internal.plan.schedule.Schedule;

/** Yao's protocol between two parties, or between two servers for any number of clients. */
@AutoService(EngineKind.class)
public final class OblivCBackend extends LaunchedBackend {
  /** Obliv-C takes gates one by one, so a small window loses nothing and keeps few labels alive. */
  private static final int WINDOW = 1 << 10;

  @Override
  public String name() {
    return "obliv-c";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new OblivCDriver());
  }

  @Override
  public boolean takesGates() {
    return true;
  }

  @Override
  public List<Scheme> schemes() {
    return List.of(Scheme.garbled(name()).withServers(2));
  }

  @Override
  protected List<Source> sources() {
    return List.of(
        LINKS,
        new Source(getClass(), "main.c"),
        new Source(getClass(), "circuit.h"),
        new Source(getClass(), "circuit.oc"));
  }

  /** In the order of {@code Circuit} in {@code circuit.h}. */
  @Override
  protected IntStream program(
      Compilation compilation, JsonObject json, Folder folder, Map<String, Object> facts) {
    BitCircuit bits = compilation.bits();
    Schedule schedule = Schedule.inWindows(bits, WINDOW);
    IntStream.Builder ints = IntStream.builder();
    ints.add(schedule.slots()).add(bits.inputBits()).add(bits.outputBits()).add(schedule.layers());
    IntStream.range(0, bits.outputBits()).map(schedule::output).forEach(ints);
    for (int layer = 0; layer < schedule.layers(); layer++) {
      int start = schedule.start(layer);
      int end = schedule.end(layer);
      ints.add(schedule.firstAnd(layer) - start).add(end - schedule.firstAnd(layer));
      Arrays.stream(schedule.gates(), start * Schedule.INTS_PER_GATE, end * Schedule.INTS_PER_GATE)
          .forEach(ints);
    }
    return ints.build();
  }
}
