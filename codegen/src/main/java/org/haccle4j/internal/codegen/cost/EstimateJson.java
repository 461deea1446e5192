package org.haccle4j.internal.codegen.cost;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.LoopNote;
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
    json.addProperty("entryPoint", compilation.signature().name());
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
      backends.add(
          estimate.name(),
          backend(estimate, estimates.memory(estimate), measured.get(estimate.name())));
    }
    json.add("backends", backends);
    json.add("unpriced", GSON.toJsonTree(estimates.unpriced()));
    JsonArray lines = new JsonArray();
    shares.lines().stream().limit(MOST_LINES).forEach(line -> lines.add(line(line)));
    json.add("lines", lines);
    JsonArray loops = new JsonArray();
    compilation.loops().forEach(loop -> loops.add(loop(loop)));
    json.add("loops", loops);
    return GSON.toJson(json) + "\n";
  }

  private static JsonObject backend(
      Estimate estimate, Optional<Long> memory, @Nullable Measured measured) {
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
    memory.ifPresent(bytes -> json.addProperty("memoryBytes", bytes));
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
    JsonObject json = place(line.place().file(), line.place().line());
    json.addProperty("andGates", line.andGates());
    return json;
  }

  private static JsonObject loop(LoopNote loop) {
    JsonObject json = place(loop.file(), loop.line());
    json.addProperty("rolled", loop.isRolled());
    if (loop.isRolled()) {
      json.addProperty("trips", loop.trips());
      JsonArray kinds = new JsonArray();
      loop.kinds().forEach(kind -> kinds.add(kind.name().toLowerCase(Locale.ROOT)));
      json.add("runsAs", kinds);
    }
    LoopNote.Obstacle obstacle = loop.obstacle();
    if (obstacle != null) {
      JsonObject cause = place(obstacle.file(), obstacle.line());
      cause.addProperty("why", obstacle.why());
      json.add("obstacle", cause);
    }
    return json;
  }

  private static JsonObject place(String file, int line) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file);
    json.addProperty("line", line);
    return json;
  }
}
