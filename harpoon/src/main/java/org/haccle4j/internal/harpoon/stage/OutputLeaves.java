package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;

/** The leaves of an entry point's result, and who may learn each. */
final class OutputLeaves {
  private final Machine machine;
  private final Wires wires;
  private final Parties parties;
  private final Span site;
  private final List<Integer> everyone;
  private final List<Leaf> leaves = new ArrayList<>();
  private int nextLeaf;

  /** In a circuit with loops, {@code value} is that of any one cell of the port's column. */
  private record Leaf(Port port, Form.Leaf form, Num value, int column) {
    Leaf within(int length, int stride, boolean isGroup) {
      boolean shifts = isGroup && form.access() instanceof Access.RevealedEach;
      Port.Axis axis = new Port.Axis(length, stride, shifts ? 1 : 0);
      List<Port.Axis> axes = new ArrayList<>(List.of(axis));
      axes.addAll(port.axes());
      return new Leaf(
          new Port(port.path(), port.leaf(), port.firstLeaf(), axes, port.parties()),
          form,
          value,
          column);
    }
  }

  /** How many ports there were at some point, and how many leaves those had. */
  record Mark(int ports, int leaves) {}

  OutputLeaves(Machine machine, Parties parties, Span site) {
    this.machine = machine;
    this.wires = machine.wires;
    this.parties = parties;
    this.site = site;
    this.everyone = IntStream.range(0, parties.names().size()).boxed().toList();
  }

  /** {@code member} is the index in the enclosing {@code each}. */
  void add(String path, Form.Leaf form, int member, Num bits, int column) {
    Port port =
        new Port(path, form.shape(), nextLeaf++, List.of(), receivers(form.access(), member));
    leaves.add(new Leaf(port, form, bits, column));
  }

  Mark mark() {
    return new Mark(leaves.size(), nextLeaf);
  }

  void dropSince(Mark mark) {
    leaves.subList(mark.ports, leaves.size()).clear();
    nextLeaf = mark.leaves;
  }

  /** The leaves since the mark are those of one element, and now stand for so many. */
  void repeatSince(Mark mark, int length, boolean isGroup) {
    int stride = nextLeaf - mark.leaves;
    long end = mark.leaves + (long) length * stride;
    if (end > Integer.MAX_VALUE) {
      throw machine.budget.exhausted();
    }
    nextLeaf = (int) end;
    leaves
        .subList(mark.ports, leaves.size())
        .replaceAll(leaf -> leaf.within(length, stride, isGroup));
  }

  /** Whether a size may go to the receivers of a part that is not public. */
  boolean mayTell(Num size, Access access, int member) {
    return access.isRevealed() || dependsOnlyOn(size, receivers(access, member));
  }

  private List<Integer> receivers(Access access, int member) {
    List<String> names = List.of();
    if (access instanceof Access.Owned owned) {
      names = List.of(owned.party());
    } else if (access instanceof Access.OwnedEach each) {
      names = List.of(each.group() + member);
    } else if (access instanceof Access.Revealed revealed) {
      names = revealed.parties();
    } else if (access instanceof Access.RevealedEach each) {
      names = List.of(each.group() + member);
    }
    return names.isEmpty()
        ? everyone
        : names.stream().map(name -> parties.number(name, site)).sorted().toList();
  }

  /** Checks each output and the fault against the graph's own record of owners. */
  void refuseLeaks() {
    Set<List<Integer>> checkedForFaults = new HashSet<>();
    for (Leaf leaf : leaves) {
      Access access = leaf.form().access();
      if (access.isRevealed()) {
        continue;
      }
      List<Integer> owners = access instanceof Access.Public ? List.of() : leaf.port().parties();
      if (!dependsOnlyOn(leaf.value(), owners)) {
        throw Stop.refuse(Message.STAGED_LEAK.at(site, leaf.port().path()));
      }
      if (checkedForFaults.add(owners)) {
        for (Faults.Term term : machine.faults.terms()) {
          if (!term.isCheat() && !dependsOnlyOn(term.condition(), owners)) {
            throw Stop.refuse(Message.STAGED_LEAK.at(term.site(), "Whether this throws"));
          }
        }
      }
    }
  }

  /** Whether some leaf may depend on one party's secrets at most. */
  boolean keepsSome() {
    return !leaves.stream().allMatch(leaf -> leaf.form().access().isRevealed());
  }

  private boolean dependsOnlyOn(Num value, List<Integer> noneOrOne) {
    return value.isConstant()
        || wires.graph.isPublic(value.node())
        || (!noneOrOne.isEmpty() && wires.graph.isOwnedOnlyBy(value.node(), noneOrOne.get(0)));
  }

  List<Port> ports() {
    return leaves.stream().map(Leaf::port).toList();
  }

  List<Integer> columns() {
    return leaves.stream().map(Leaf::column).toList();
  }

  List<Circuit.Output> zeroedOn(Num fault) {
    List<Circuit.Output> outputs = new ArrayList<>();
    for (Leaf leaf : leaves) {
      Num shown = (Num) wires.choose(fault, Num.of(leaf.value().width(), 0), leaf.value());
      outputs.add(
          new Circuit.Output(
              leaf.port().path(), leaf.form().shape(), leaf.port().parties(), wires.node(shown)));
    }
    return outputs;
  }
}
