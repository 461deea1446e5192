package org.haccle4j.internal.codegen.fhe;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigInteger;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;

/**
 * The evaluator is given the evaluation key, the ciphertexts and the public inputs, and no more.
 */
public abstract class FheDriver implements Driver {
  private final FheBackend backend;
  private final Installation installation;

  protected FheDriver(FheBackend backend, String variable, String library) {
    this.backend = backend;
    installation =
        new Installation(
            backend.name(),
            variable,
            "Install CMake, a C++17 compiler and %s, and set %s to the library's install prefix."
                .formatted(library, variable));
  }

  @Override
  public final String name() {
    return backend.name();
  }

  @Override
  public final Outcome run(Compilation compilation, long[] inputs, Watcher watcher) {
    try (Roles roles = roles(compilation)) {
      // Not before the roles, which refuse what is too large to expand.
      Circuit circuit = compilation.circuit();
      String secretKey = "--secret-key " + roles.secretKey();
      watcher.enter(Milestone.COMPUTING);
      roles.run("keygen", "", secretKey + " --evaluation-key evaluation.key");
      roles.run(
          "encrypt",
          values(circuit, inputs, false),
          secretKey + " --raw --inputs - --out inputs.ct");
      roles.run(
          "evaluate",
          values(circuit, inputs, true),
          "--evaluation-key evaluation.key --in inputs.ct --raw --inputs - --out result.ct");
      return outcome(circuit, roles.run("decrypt", "", secretKey + " --in result.ct --raw"));
    } catch (IOException e) {
      throw new EngineFailure("Cannot prepare the run on " + name() + ": " + e.getMessage(), e);
    }
  }

  /** The program's folder, with its roles built. */
  public final Roles roles(Compilation compilation) throws IOException {
    return new Roles(backend, installation, compilation);
  }

  private static String values(Circuit circuit, long[] inputs, boolean arePublic) {
    JsonObject json = new JsonObject();
    for (int i = 0; i < inputs.length; i++) {
      Circuit.Input input = circuit.inputs().get(i);
      if ((input.supplier() == Circuit.Input.PUBLIC) == arePublic) {
        json.addProperty(input.path(), new BigInteger(Long.toUnsignedString(inputs[i])));
      }
    }
    return json.toString();
  }

  @SuppressWarnings("UnusedException") // The parser's message may quote a private result.
  private Outcome outcome(Circuit circuit, String printed) {
    try {
      JsonObject report = JsonParser.parseString(printed).getAsJsonObject();
      if (report.get("fault").getAsBoolean()) {
        return new Outcome.Fault(null);
      }
      JsonObject outputs = report.getAsJsonObject("outputs");
      return new Outcome.Values(
          circuit.outputs().stream()
              .mapToLong(output -> outputs.get(output.path()).getAsBigInteger().longValue())
              .toArray());
    } catch (JsonParseException | IllegalStateException e) {
      throw new EngineFailure("The engine " + name() + " printed something other than its result.");
    }
  }
}
