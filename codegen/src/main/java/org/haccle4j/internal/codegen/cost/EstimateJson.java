package org.haccle4j.internal.codegen.cost;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Map;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Measured;
import org.jspecify.annotations.Nullable;

/** {@code estimate.json}. */
public final class EstimateJson {
  private static final int VERSION = 1;
  private static final int MOST_LINES = 100;
  private static final int DIGITS = 4;
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private EstimateJson() {}

  /** With what was {@code measured}, by the engines' names, beside their estimates. */
  public static String text(Estimates estimates, AndShares shares, Map<String, Measured> measured) {
    Compilation compilation = estimates.compilation();
    Spec spec = compilation.spec();
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("entryPoint", compilation.circuit().name());
    json.addProperty("optimize", Units.goal(compilation.options()));
    json.addProperty("exact", estimates.size().exact());
    json.addProperty("andGates", estimates.size().andGates());
    json.addProperty("andDepth", estimates.size().andDepth());
    json.addProperty("latencyMs", spec.network().latencyMillis());
    json.addProperty("bandwidthMbps", spec.network().megabitsPerSecond());
    Auto.best(estimates).ifPresent(best -> json.addProperty("best", best.name()));
    if (!spec.whyChosen().isEmpty()) {
      JsonObject auto = new JsonObject();
      auto.addProperty("backend", spec.backend());
      auto.addProperty("why", spec.whyChosen());
      json.add("auto", auto);
    }
    JsonObject backends = new JsonObject();
    for (Estimate estimate : estimates.priced()) {
      backends.add(estimate.name(), backend(estimate, measured.get(estimate.name())));
    }
    json.add("backends", backends);
    json.add("unpriced", GSON.toJsonTree(estimates.unpriced()));
    JsonArray lines = new JsonArray();
    shares.lines().stream().limit(MOST_LINES).forEach(line -> lines.add(line(line)));
    json.add("lines", lines);
    return GSON.toJson(json) + "\n";
  }

  private static JsonObject backend(Estimate estimate, @Nullable Measured measured) {
    JsonObject json = new JsonObject();
    Deployment deployment = estimate.deployment();
    if (deployment != null) {
      json.addProperty("protocol", deployment.scheme().name());
      json.addProperty("players", deployment.players().size());
    }
    json.add("gates", GSON.toJsonTree(estimate.gates()));
    Estimate.Run run = estimate.run();
    if (run != null) {
      json.add("preprocessing", GSON.toJsonTree(estimate.preprocessing()));
      addRun(json, run.rounds(), run.bytes(), run.seconds());
      json.addProperty(CostModel.COMPUTE, Units.digits(run.computeSeconds(), DIGITS));
      json.addProperty(CostModel.NETWORK, Units.digits(run.networkSeconds(), DIGITS));
    }
    if (measured != null) {
      JsonObject seen = new JsonObject();
      addRun(seen, measured.rounds(), measured.bytes(), measured.seconds());
      json.add("measured", seen);
    }
    return json;
  }

  private static void addRun(JsonObject json, long rounds, long bytes, double seconds) {
    json.addProperty(CostModel.ROUNDS, rounds);
    json.addProperty(CostModel.BYTES, bytes);
    json.addProperty("seconds", Units.digits(seconds, DIGITS));
  }

  private static JsonObject line(AndShares.Line line) {
    JsonObject json = new JsonObject();
    json.addProperty("file", line.place().file());
    json.addProperty("line", line.place().line());
    json.addProperty("andGates", line.andGates());
    return json;
  }
}
