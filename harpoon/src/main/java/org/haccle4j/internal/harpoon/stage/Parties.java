package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.circuit.Circuit;

/** The parties of an entry point, once the lengths of its inputs are known. */
final class Parties {
  private static final Pattern MEMBER = Pattern.compile("\\[\\d+]");

  private final Sizes sizes;
  private final Set<String> raggedGroups = new HashSet<>();
  private final Map<String, Integer> groupSizes = new HashMap<>();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<String> missingLengths = new ArrayList<>();

  Parties(Boundary boundary, Sizes sizes) {
    this.sizes = sizes;
    for (String key : sizes.lengths().keySet()) {
      Matcher member = MEMBER.matcher(key);
      if (member.find()) {
        raggedGroups.add(key.substring(0, member.start()));
      }
    }
    boundary.parameters().forEach(parameter -> measure(parameter.form(), parameter.name(), 0));
  }

  private void measure(Form form, String key, int members) {
    if (form instanceof Form.Sequence sequence) {
      int length = length(sequence, key);
      if (length == Form.OPEN) {
        missingLengths.add(key);
      }
      // Nobody can say how long the rows of an empty array are.
      if (isRagged(sequence, key)) {
        IntStream.range(0, length)
            .forEach(i -> measure(sequence.element(), keyOf(sequence, key, i), length));
        Viewpoint.accesses(sequence).forEach(access -> count(access, length));
      } else if (length != 0) {
        measure(sequence.element(), key + "[]", sequence.each() ? length : members);
      }
    } else if (form instanceof Form.Compound compound) {
      compound.components().forEach(part -> measure(part.form(), key + part.step(), members));
    } else if (form instanceof Form.Leaf leaf) {
      count(leaf.access(), members);
    }
  }

  private void count(Access access, int members) {
    if (access instanceof Access.OwnedEach each) {
      groupSizes.merge(each.group(), members, Math::max);
    }
  }

  /** Numbers the parties. A group can be large, so it is paid for first. */
  void enrol(Boundary boundary, Budget budget) {
    for (Boundary.Role role : boundary.parties()) {
      if (role.each()) {
        int size = groupSizes.getOrDefault(role.name(), 0);
        budget.allocate(size);
        IntStream.range(0, size).forEach(i -> numbers.put(role.name() + i, numbers.size()));
      } else {
        numbers.put(role.name(), numbers.size());
      }
    }
  }

  int length(Form.Sequence sequence, String key) {
    if (sequence.length() != Form.OPEN) {
      return sequence.length();
    }
    Integer own = sizes.lengths().get(key);
    return own != null
        ? own
        : sizes.lengths().getOrDefault(MEMBER.matcher(key).replaceAll("[]"), Form.OPEN);
  }

  /** That of one element of the sequence with this key. */
  String keyOf(Form.Sequence sequence, String key, int index) {
    return isRagged(sequence, key) ? key + "[" + index + "]" : key + "[]";
  }

  /** Whether the members of this group bring lengths of their own, as {@code rows[2]}. */
  boolean isRagged(Form.Sequence sequence, String key) {
    return sequence.each() && raggedGroups.contains(key);
  }

  boolean hasRaggedGroupWithin(String key) {
    return raggedGroups.stream()
        .anyMatch(group -> group.equals(key) || group.startsWith(key + "["));
  }

  List<String> missingLengths() {
    return List.copyOf(missingLengths);
  }

  List<String> names() {
    return List.copyOf(numbers.keySet());
  }

  /** {@code member} is the index in the enclosing {@code each}. */
  int supplier(Access access, int member, Span site) {
    if (access instanceof Access.Owned owned) {
      return number(owned.party(), site);
    }
    if (access instanceof Access.OwnedEach each) {
      return number(each.group() + member, site);
    }
    return access instanceof Access.Drawn ? Circuit.Input.RANDOM : Circuit.Input.PUBLIC;
  }

  /** Whether the first so many members of the group exist, and have consecutive numbers. */
  boolean areInARow(String group, int members) {
    Integer first = numbers.get(group + 0);
    return first != null
        && IntStream.range(1, members)
            .allMatch(i -> numbers.getOrDefault(group + i, -1) == first + i);
  }

  int number(String name, Span site) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw Stop.refuse(
          Message.UNKNOWN_PARTY.at(
              site, name, "Its group has fewer members than the result needs."));
    }
    return number;
  }
}
