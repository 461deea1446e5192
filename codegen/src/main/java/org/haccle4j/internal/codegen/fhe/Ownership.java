package org.haccle4j.internal.codegen.fhe;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.Compilation;

/** The rule of one key pair: one party owns every secret, and nobody else receives anything. */
final class Ownership {
  private Ownership() {}

  static Optional<String> refusal(Compilation compilation) {
    Circuit circuit = compilation.circuit();
    for (Circuit.Input input : circuit.inputs()) {
      if (input.supplier() == Circuit.Input.RANDOM) {
        return Optional.of(
            "No party may know the @SecRandom input "
                + input.path()
                + ", but the one who holds the key could decrypt it.");
      }
    }
    if (compilation.spec().servers().size() > 1) {
      return Optional.of("The owner holds the key and one server computes, but the spec has more.");
    }
    List<Integer> owners = owners(circuit);
    if (owners.isEmpty()) {
      return Optional.of("It has no secret input, so there is nothing to encrypt.");
    }
    if (owners.size() > 1) {
      return Optional.of(
          "Homomorphic encryption has one key, so one party must own every secret, but both %s and %s own some."
              .formatted(name(circuit, owners.get(0)), name(circuit, owners.get(1))));
    }
    int owner = owners.get(0);
    return Stream.concat(
            circuit.outputs().stream().flatMap(output -> output.receivers().stream()),
            compilation.faultReceivers().stream())
        .filter(receiver -> receiver != owner)
        .findFirst()
        .map(
            other ->
                "Only %1$s can decrypt, but %2$s receives a result. Write @Reveal(\"%1$s\")."
                    .formatted(name(circuit, owner), name(circuit, other)));
  }

  /** Only for a circuit that is not refused. */
  static String owner(Circuit circuit) {
    return name(circuit, owners(circuit).get(0));
  }

  private static List<Integer> owners(Circuit circuit) {
    return circuit.inputs().stream()
        .map(Circuit.Input::supplier)
        .filter(supplier -> supplier >= 0)
        .distinct()
        .toList();
  }

  private static String name(Circuit circuit, int party) {
    return circuit.parties().get(party);
  }
}
