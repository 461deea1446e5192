package org.haccle4j.internal.codegen.launcher;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Layout;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.protocol.Deployment;

/** A back end's own README, around the commands that all share. */
final class Readme {
  private static final int EXAMPLE_PORT = 11365;
  private static final int EXAMPLE_INPUTS = 3;

  private static final String LISTENING =
      "A player listens on its address there and on no other, or on `--listen HOST` behind NAT.";

  private Readme() {}

  static String of(
      Class<?> backend,
      Signature signature,
      Deployment deployment,
      JsonObject layout,
      Map<String, ?> own)
      throws IOException {
    List<String> members = LaunchedBackend.members(deployment);
    String peers =
        IntStream.range(0, deployment.players().size())
            .mapToObj(player -> "127.0.0.1:" + (EXAMPLE_PORT + player))
            .collect(Collectors.joining(","));
    Map<String, ?> commands =
        Map.of(
            "listening",
            Objects.requireNonNullElse(own.get("listening"), LISTENING),
            "keys",
            eachMember(members, member -> "--make-key"),
            "peers",
            peers,
            "runs",
            eachMember(
                members,
                member -> "--peers $PEERS --inputs \"$PRIVATE/inputs-" + member + ".json\""),
            "example",
            layout.has(Layout.VALUES)
                ? Example.of(signature, layout.getAsJsonObject(Layout.VALUES))
                : exampleInputs(signature),
            "values",
            Converter.notation(layout));
    Map<String, Object> facts = new HashMap<>(own);
    facts.putAll(
        Map.of(
            "name", signature.name(),
            "players", deployment.players().size(),
            "threshold", deployment.tolerated(),
            "commands", Templates.fill(Readme.class, "commands.md", commands).strip()));
    return Templates.fill(backend, "README.md", facts);
  }

  private static String eachMember(List<String> members, IntFunction<String> options) {
    return IntStream.range(0, members.size())
        .mapToObj(
            i ->
                "python3 party.py --as="
                    + Converter.quoted(members.get(i))
                    + " "
                    + options.apply(i))
        .collect(Collectors.joining("\n"));
  }

  private static String exampleInputs(Signature signature) {
    JsonObject example = new JsonObject();
    for (Port port : signature.inputs()) {
      for (int cell = 0;
          cell < Math.min(port.cells(), EXAMPLE_INPUTS) && example.size() < EXAMPLE_INPUTS;
          cell++) {
        if (port.supplierAt(cell) == 0 || port.supplierAt(cell) == Circuit.Input.PUBLIC) {
          example.add(port.pathAt(cell), exampleValue(port.leaf()));
        }
      }
    }
    return example.toString();
  }

  private static JsonPrimitive exampleValue(Shape.Leaf leaf) {
    if (leaf instanceof Shape.Ordinal ordinal) {
      return new JsonPrimitive(ordinal.constants().stream().findFirst().orElse(""));
    }
    return ((Shape.Scalar) leaf).type() == ScalarType.BOOLEAN
        ? new JsonPrimitive(false)
        : new JsonPrimitive(0);
  }
}
