package org.haccle4j.internal.harpoon.flow;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;

/** What all frames of one check share. */
final class Analysis {
  private static final long MAX_STEPS = 20_000_000;

  final Program program;
  final Constants constants = new Constants(this);
  final Summaries summaries = new Summaries(this);
  private final Set<Rule> rules;
  private final List<Access> faultReceivers;
  private final boolean isAlone;
  private long steps;

  /** The analysis has run out of steps. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Analysis(Program program, Set<Rule> rules, List<Access> faultReceivers, boolean isAlone) {
    this.program = program;
    this.rules = rules;
    this.faultReceivers = faultReceivers;
    this.isAlone = isAlone;
  }

  /** A fault goes with each part of the result. */
  static Analysis ofEntryPoint(Program program, Set<Rule> rules, Form result) {
    return new Analysis(program, rules, Viewpoint.accesses(result).distinct().toList(), false);
  }

  static Analysis alone(Program program) {
    return new Analysis(program, EnumSet.allOf(Rule.class), List.of(), true);
  }

  boolean isAlone() {
    return isAlone;
  }

  boolean resultTellsMembersApart() {
    return faultReceivers.stream().anyMatch(Access.OwnedEach.class::isInstance);
  }

  boolean applies(Rule rule) {
    return rules.contains(rule);
  }

  void spend(int cost) {
    steps += cost;
    if (steps > MAX_STEPS) {
      throw new Exhausted();
    }
  }

  boolean faultsAreSinks() {
    return faultReceivers.stream().anyMatch(access -> !access.isRevealed());
  }

  boolean faultMayCarry(Owner owner) {
    return faultReceivers.stream().allMatch(access -> ResultCheck.mayCarry(access, null, owner));
  }

  /** As the program's own test, but a class that it does not define has no supertype but Object. */
  boolean isSubtype(Type type, Type supertype) {
    if (type instanceof Type.ArrayType array && supertype instanceof Type.ArrayType other) {
      return isSubtype(array.element(), other.element());
    }
    boolean isDefined =
        !(type instanceof Type.ClassType)
            || program.classes().containsKey(type.text())
            || Arrays.stream(JvmException.values()).anyMatch(e -> e.type().equals(type));
    return isDefined
        ? program.isSubtype(type, supertype)
        : type.equals(supertype) || supertype.equals(Type.OBJECT);
  }
}
