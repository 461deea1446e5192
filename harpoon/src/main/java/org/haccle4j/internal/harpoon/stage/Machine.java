package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;

/** The parts of one staging, which call each other. */
final class Machine {
  final Program program;
  final Wires wires;
  final Budget budget;
  final Control control;
  final References references;
  final Faults faults;
  final Memory memory;
  final Elements elements;
  final Statics statics;
  final Sinks sinks;
  final Effects effects;
  final Calls calls;
  final Statements statements;
  final Expressions expressions;

  Machine(Program program, Limits limits, Span entry) {
    Heap heap = new Heap();
    this.program = program;
    wires = new Wires(entry);
    budget = new Budget(limits, wires);
    control = new Control(wires, heap);
    references = new References(program, wires, control);
    faults = new Faults(this, control, wires);
    memory = new Memory(this, heap, control);
    elements = new Elements(this, wires);
    statics = new Statics(this);
    sinks = new Sinks(this);
    effects = new Effects(this);
    calls = new Calls(this, control);
    statements = new Statements(this, control);
    expressions = new Expressions(this, control, wires);
  }
}
