package org.haccle4j.internal.codegen.field;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.launcher.LaunchedBackend;
import org.haccle4j.internal.plan.Compilation;

/** A back end whose {@code program.bin} is a {@link FieldProgram}. */
public abstract class FieldBackend extends LaunchedBackend {
  /** Reads the program. */
  protected static final Source STEPS = new Source(FieldBackend.class, "steps.py");

  /** Runs it, for an engine that is a Python library. */
  protected static final Source EVALUATION = new Source(FieldBackend.class, "evaluation.py");

  public final FieldProgram lower(Compilation compilation) {
    return FieldProgram.of(compilation, deployment(compilation).players().size());
  }

  @Override
  public final Map<String, Long> counts(Compilation compilation) {
    FieldProgram program = lower(compilation);
    return Map.of(
        "products", (long) program.count(Step.PRODUCT),
        "openings", (long) program.count(Step.OPEN),
        "layers", (long) program.count(Step.ROUND),
        "randomBits", (long) program.count(Step.RANDOM_BIT),
        "masks", (long) program.count(Step.MASK),
        "localSteps", (long) program.count(Step.LINEAR) + program.count(Step.BIT));
  }

  @Override
  protected final IntStream program(
      Compilation compilation, JsonObject json, Folder folder, Map<String, Object> facts) {
    FieldProgram program = lower(compilation);
    program.describe(json);
    return program.steps();
  }
}
