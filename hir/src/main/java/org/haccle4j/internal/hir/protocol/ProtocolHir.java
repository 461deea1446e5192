package org.haccle4j.internal.hir.protocol;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Hir;

/**
 * A program as a protocol runs it. Each input port passes through its steps, the graph computes on
 * what they give, and each output port passes through its own.
 *
 * @param people the program's parties, then the players who are not among them
 * @param corrupt how many players may collude
 * @param inputs the steps of each of the program's input ports
 * @param outputs the steps of each of its output ports, and then of the fault bit if it has one
 */
public record ProtocolHir(
    Hir program,
    List<Integer> faultReceivers,
    Family family,
    List<String> people,
    int corrupt,
    List<List<Step>> inputs,
    List<List<Step>> outputs) {}
