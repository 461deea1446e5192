package org.haccle4j.internal.cli.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.output.CsvText;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.keys.LookAlikes;
import org.haccle4j.internal.runtime.round.Invitation;

/** What {@code invite} and {@code survey} share: names for new clients, and the file of links. */
public final class Invitations {
  /** As many as a peers file is sure to hold, with names of a usual length. */
  public static final int MOST = 200_000;

  private Invitations() {}

  /** {@code firm 1}, {@code firm 2} and so on, without those that are taken. */
  public static List<String> numbered(String role, int count, List<String> taken) {
    if (count < 1 || count > MOST) {
      throw new IllegalArgumentException("The number of clients must be from 1 to " + MOST + ".");
    }
    Set<String> passedOver = Set.copyOf(taken);
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> role + " " + number)
        .filter(name -> !passedOver.contains(name))
        .limit(count)
        .toList();
  }

  public static void checkDistinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      Addresses.checkRealName(name);
      if (!seen.add(name)) {
        throw new IllegalArgumentException(
            name + " is named twice. Give each client a name of its own.");
      }
    }
  }

  /** Refuses a name that looks like another, be that new or taken. */
  public static void checkLooks(List<String> names, List<String> taken) {
    if (names.size() + taken.size() > MOST) {
      throw new IllegalArgumentException("A peers file holds at most " + MOST + " clients.");
    }
    // The warnings come in the names' order, so those of the old names are first.
    int old = LookAlikes.among(taken).size();
    List<String> all = LookAlikes.among(Stream.concat(taken.stream(), names.stream()).toList());
    if (all.size() > old) {
      throw new IllegalArgumentException(all.get(old) + " Leave it out, or take another name.");
    }
  }

  public static List<Invitation> generate(List<String> names, String role) {
    return names.parallelStream().map(name -> Invitation.generate(name, role)).toList();
  }

  /** A table of name, role and link. It is as secret as a key file. */
  public static byte[] links(List<Invitation> invitations, String page, Consumer<String> note) {
    List<List<String>> rows = new ArrayList<>();
    for (Invitation invitation : invitations) {
      rows.add(
          List.of(invitation.client().name(), invitation.client().role(), invitation.link(page)));
    }
    return CsvText.bytes(CsvText.ofTexts(List.of("name", "role", "link"), rows, note));
  }
}
