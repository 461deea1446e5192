package org.haccle4j.internal.harpoon.stage;

import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;

/** The parts of one staging, which call each other. */
final class Machine {
  final Program program;
  final Heap heap = new Heap();
  final Wires wires;
  final Budget budget;
  final Control control;
  final References references;
  final Faults faults;
  final Memory memory;
  final Elements elements;
  final Allocations allocations = new Allocations(this);
  final Givens givens;
  final JoinedTexts texts;
  final Statics statics;
  final Sinks sinks;
  final Effects effects;
  final Calls calls;
  final Statements statements;
  final Expressions expressions;
  final Scopes scopes;
  final Placed placed;
  final Appends appends;
  final Roller roller;
  final Tables tables;
  final GroupLists groupLists;
  final SecretIndices secretIndices;
  final Exacts exacts;

  Machine(
      Program program,
      Limits limits,
      Tactic tactic,
      TableChoices choices,
      Set<Unread.Site> readTexts,
      Span entry) {
    this.program = program;
    wires = new Wires(entry);
    budget = new Budget(limits, tactic, wires);
    control = new Control(wires, heap);
    references = new References(program, wires, control);
    faults = new Faults(this, control, wires);
    memory = new Memory(this, heap, control);
    elements = new Elements(this, wires);
    givens = new Givens(this);
    texts = new JoinedTexts(this, readTexts);
    statics = new Statics(this);
    sinks = new Sinks(this);
    effects = new Effects(this);
    calls = new Calls(this, control);
    statements = new Statements(this, control);
    expressions = new Expressions(this, control, wires);
    scopes = new Scopes(this, wires, tactic);
    placed = new Placed(this, wires);
    appends = new Appends(this);
    roller = new Roller(this);
    tables = new Tables(this, choices);
    groupLists = new GroupLists(this);
    secretIndices = new SecretIndices(this);
    exacts = new Exacts(this);
  }
}
