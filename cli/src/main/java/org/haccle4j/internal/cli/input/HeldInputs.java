package org.haccle4j.internal.cli.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.jspecify.annotations.Nullable;

/**
 * What a responder holds for all calls of one entry point: its secrets, and the public inputs that
 * it pins. It never changes, so calls may share it.
 */
public final class HeldInputs {
  private final Boundary entry;
  private final Map<String, @Nullable Object> values = new HashMap<>();
  private final Map<String, Pin> pins = new HashMap<>();

  /** A parameter's public leaves, and the lengths that this party knows of it. */
  private record Pin(Map<String, List<Long>> leaves, Map<String, Integer> lengths) {
    boolean admits(Pin callers) {
      return leaves.equals(callers.leaves)
          && lengths.entrySet().containsAll(callers.lengths.entrySet());
    }
  }

  HeldInputs(Boundary entry, Boundary.Role party, Inputs inputs, Consumer<String> note) {
    this.entry = entry;
    List<Form.Named> held =
        entry.parameters().stream()
            .filter(each -> party.hasSecretIn(each.form()) || inputs.isGiven(each.name()))
            .toList();
    @Nullable Object[] arguments = inputs.argumentsOf(only(held));
    for (int i = 0; i < arguments.length; i++) {
      values.put(held.get(i).name(), arguments[i]);
    }
    for (Form.Named parameter : entry.parameters()) {
      if (Viewpoint.OUTSIDER.holdsAny(parameter.form())) {
        String name = parameter.name();
        String what = isWhollyPublic(parameter) ? "it" : "what is public of it";
        if (values.containsKey(name)) {
          pins.put(name, pin(parameter, Viewpoint.of(party), values.get(name)));
          note.accept(name + ": " + what + " is pinned, so a call with another value is refused.");
        } else {
          note.accept(name + ": each caller chooses " + what + ". To pin it, give it here.");
        }
      }
    }
  }

  private static boolean isWhollyPublic(Form.Named parameter) {
    return Viewpoint.OUTSIDER.holdsAll(parameter.form(), Viewpoint.OUTSIDE);
  }

  private Boundary only(List<Form.Named> parameters) {
    return new Boundary(entry.name(), entry.method(), entry.parties(), parameters, entry.result());
  }

  private Pin pin(Form.Named parameter, Viewpoint holder, @Nullable Object value) {
    Arguments read =
        new Arguments(
            only(List.of(parameter)), holder, Classes.PLAIN, new @Nullable Object[] {value});
    return new Pin(read.publicValues(), read.lengths());
  }

  /** The first pinned input to which a call gives another value. */
  public Optional<String> contradicted(IntFunction<@Nullable Object> callers) {
    for (int i = 0; i < entry.parameters().size(); i++) {
      Form.Named parameter = entry.parameters().get(i);
      Pin pin = pins.get(parameter.name());
      if (pin != null && !pin.admits(pin(parameter, Viewpoint.OUTSIDER, callers.apply(i)))) {
        return Optional.of(parameter.name());
      }
    }
    return Optional.empty();
  }

  /** The public inputs that are not pinned, by name. */
  public Map<String, Object> chosen(IntFunction<@Nullable Object> callers) {
    Map<String, Object> chosen = new LinkedHashMap<>();
    for (int i = 0; i < entry.parameters().size(); i++) {
      String name = entry.parameters().get(i).name();
      Object value = values.containsKey(name) ? null : callers.apply(i);
      if (value != null) {
        chosen.put(name, value);
      }
    }
    return chosen;
  }

  /** One for each parameter: null where nothing is held. */
  public @Nullable Object[] arguments() {
    return entry.parameters().stream().map(parameter -> values.get(parameter.name())).toArray();
  }
}
