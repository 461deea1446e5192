package org.haccle4j.internal.cli.invite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.cli.input.CsvOptions;
import org.haccle4j.internal.cli.input.NameList;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.survey.Invitations;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.RoundTerms;
import picocli.CommandLine.Option;

/** The arguments that say whom {@code survey} invites. */
final class GuestOptions {
  private static final Pattern WITH_ROLE = Pattern.compile("(?s)(?:(\\w+)=)?(.*)");
  private static final String ONLY_GROUP = "";

  @Option(
      names = "--clients",
      paramLabel = "[GROUP=]N",
      description =
          "How many members of a group to invite. Each named party gets a link as well. GROUP= is needed if there are several.")
  private List<String> counts = new ArrayList<>();

  @Option(
      names = "--names",
      paramLabel = "[GROUP=]F",
      description = "In place of --clients, their names, in a file as invite reads it.")
  private List<String> files = new ArrayList<>();

  private final Map<String, Integer> sizes = new LinkedHashMap<>();
  private final Map<String, List<String>> names = new LinkedHashMap<>();

  /** Needs no program, since the spec that is supplied depends on {@link #size}. */
  void read(CsvOptions csv, Consumer<String> note) throws IOException {
    for (String count : counts) {
      Map.Entry<String, String> typed = split(count);
      if (!typed.getValue().matches("[1-9][0-9]{0,7}")) {
        throw new BadCall("--clients takes a number from 1 to " + Invitations.MOST + ".");
      }
      add(typed.getKey(), Integer.parseInt(typed.getValue()));
    }
    for (String file : files) {
      Map.Entry<String, String> typed = split(file);
      List<String> read = NameList.read(typed.getValue(), csv, note);
      add(typed.getKey(), read.size());
      names.put(typed.getKey(), read);
    }
  }

  private static Map.Entry<String, String> split(String argument) {
    Matcher parts = WITH_ROLE.matcher(argument);
    return parts.matches() && parts.group(1) != null
        ? Map.entry(parts.group(1), parts.group(2))
        : Map.entry(ONLY_GROUP, argument);
  }

  private void add(String group, int size) {
    if (sizes.put(group, size) != null) {
      throw new BadCall("Give each group's members once, with --clients or with --names.");
    }
  }

  /** How many members were asked for. */
  int size() {
    return sizes.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Each client's role, by its name. */
  Map<String, String> roles(RoundProgram program) {
    Boundary boundary = program.boundary();
    List<String> servers = program.spec().servers();
    List<String> groups =
        boundary.parties().stream().filter(Boundary.Role::each).map(Boundary.Role::name).toList();
    checkKeys(groups);
    List<Map.Entry<String, String>> guests = new ArrayList<>();
    int answers = 0;
    for (Boundary.Role role : boundary.parties()) {
      if (!role.each() && servers.contains(role.name())) {
        throw new BadCall(
            role.name()
                + " is a party and a server, so it can have no link. To try the program, give the servers other names in the spec.");
      }
      List<String> players = role.each() ? members(role.name(), boundary) : List.of(role.name());
      players.forEach(name -> guests.add(Map.entry(name, role.name())));
      answers += boundary.hasInputFrom(role) ? players.size() : 0;
    }
    if (answers < program.spec().leastSubmissions()) {
      throw new BadCall(
          "The spec asks for %s submissions, and only %s clients could give one."
              .formatted(program.spec().leastSubmissions(), answers));
    }
    List<String> all = new ArrayList<>(servers);
    guests.forEach(guest -> all.add(guest.getKey()));
    Invitations.checkDistinct(all);
    Invitations.checkLooks(all, List.of());
    Map<String, String> roles = new LinkedHashMap<>();
    guests.forEach(guest -> roles.put(guest.getKey(), guest.getValue()));
    return roles;
  }

  /** What must happen before the round can close, in words. */
  static String whoIsNeeded(RoundProgram program, RoundTerms terms) {
    Boundary boundary = program.boundary();
    List<String> needs = new ArrayList<>();
    if (Dimension.hasOpenGroup(boundary)) {
      int least = program.spec().leastSubmissions();
      needs.add(
          least == 1
              ? "one client has answered, whose answer the result may then show"
              : least + " clients have answered");
    }
    for (Boundary.Role role : boundary.parties()) {
      if (role.each()) {
        fixedSize(role.name(), boundary)
            .ifPresent(
                size ->
                    needs.add("all " + size + " of the group " + role.name() + " have answered"));
      } else if (terms.openLengths().containsKey(role.name())) {
        needs.add(
            role.name()
                + (boundary.hasInputFrom(role) ? " has answered" : " has registered on its page"));
      }
    }
    return "It can close once " + String.join(", and ", needs) + ".";
  }

  private static Optional<Integer> fixedSize(String group, Boundary boundary) {
    return Dimension.allOf(boundary).stream()
        .filter(level -> group.equals(level.group()) && !level.isOpen())
        .map(Dimension::length)
        .findFirst();
  }

  private void checkKeys(List<String> groups) {
    if (groups.isEmpty() && !sizes.isEmpty()) {
      throw new BadCall(
          "The program has no group, and each of its parties gets a link. Leave out --clients and --names.");
    }
    for (String key : sizes.keySet()) {
      if (key.equals(ONLY_GROUP) ? groups.size() > 1 || sizes.size() > 1 : !groups.contains(key)) {
        throw new BadCall(
            "Name each group once, as in --clients %s=5. The program has %s."
                .formatted(groups.get(0), String.join(", ", groups)));
      }
    }
  }

  private List<String> members(String group, Boundary boundary) {
    String key = sizes.containsKey(group) ? group : ONLY_GROUP;
    Integer fixed = fixedSize(group, boundary).orElse(null);
    Integer size = sizes.getOrDefault(key, fixed);
    if (size == null) {
      throw new BadCall(
          "Say whom to invite as %s, with --clients %s=5 or --names %s=FILE."
              .formatted(group, group, group));
    }
    if (fixed != null && !fixed.equals(size)) {
      throw new BadCall("The program takes exactly " + fixed + " of the group " + group + ".");
    }
    return Objects.requireNonNullElseGet(
        names.get(key), () -> Invitations.numbered(group, size, List.of()));
  }
}
