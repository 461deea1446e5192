package org.haccle4j.internal.runtime.remote;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.session.Call;
import org.haccle4j.internal.runtime.session.LengthLimit;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;

/** An entry point that can be called on a responder, with what both ends work out from it. */
public final class TwoPartyEntry {
  final Boundary boundary;
  final Compilations compilations;
  final Classes classes;
  final String hash;
  private final Set<String> openLengths;

  /** Throws {@code IllegalArgumentException} with the reason if it cannot be called so. */
  public TwoPartyEntry(Boundary boundary, Compilations compilations, Classes classes) {
    this.boundary = boundary;
    this.compilations = compilations;
    this.classes = classes;
    if (compilations.spec().serversCompute()) {
      throw unfit("its spec says that servers compute. Use a round.");
    }
    if (boundary.parties().size() != 2
        || boundary.parties().stream().anyMatch(Boundary.Role::each)) {
      List<String> names =
          boundary.parties().stream()
              .map(role -> (role.each() ? "the group " : "") + role.name())
              .toList();
      throw unfit(
          "that takes two named parties, and it has "
              + (names.isEmpty() ? "none" : String.join(", ", names))
              + (names.size() < 2 && boundary.parties().stream().noneMatch(Boundary.Role::each)
                  ? ". Name a party with no secret in @EntryPoint(parties = ...)."
                  : ". Use a session."));
    }
    openLengths = openTo(Viewpoint.EVERYONE);
    Set<String> unknown = new TreeSet<>(openLengths);
    boundary.parties().forEach(role -> unknown.removeAll(openTo(Viewpoint.of(role))));
    if (!unknown.isEmpty()) {
      throw unfit(
          "no party's input gives the length of " + String.join(", ", unknown) + ". Add @Length.");
    }
    hash = BoundaryHash.of(boundary, compilations.spec());
  }

  IllegalArgumentException unfit(String why) {
    return new IllegalArgumentException(name() + " cannot be served by a responder: " + why);
  }

  String name() {
    return boundary.name();
  }

  /** Throws {@code IllegalArgumentException} if this is none of the two. */
  String otherThan(String party) {
    List<String> parties = boundary.parties().stream().map(Boundary.Role::name).toList();
    if (!parties.contains(party)) {
      throw new IllegalArgumentException(
          "%s is between %s, and %s is neither."
              .formatted(name(), String.join(" and ", parties), party));
    }
    return parties.get(1 - parties.indexOf(party));
  }

  Set<String> openTo(Viewpoint party) {
    return Dimension.knownTo(party, boundary).stream()
        .filter(Dimension::isOpen)
        .map(Dimension::key)
        .collect(Collectors.toUnmodifiableSet());
  }

  Set<String> openLengths() {
    return openLengths;
  }

  /**
   * Throws a {@link Refusal} if the lengths that another announces are past a limit.
   *
   * @param own the keys of those that this party knows for itself
   * @param whose such as {@code bank's}
   */
  void requireShort(Map<String, Integer> lengths, Set<String> own, int most, String whose) {
    if (new LengthLimit(boundary, most).excess(lengths, own).isPresent()) {
      throw new Refusal(
          Refusal.Ground.TOO_LONG,
          String.format(
              Locale.ROOT,
              "At the lengths %s an input has more elements in all than %s maxLength allows: %,d.",
              lengths,
              whose,
              most));
    }
  }

  Call at(Map<String, Integer> lengths, Arguments arguments) {
    return new Call(boundary, compilations, new Sizes(lengths, arguments.publicValues()));
  }
}
