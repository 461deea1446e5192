package org.haccle4j.internal.harpoon.flow;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.MethodId;

/**
 * All that a call's outcome depends on, in a numbering of its own, so that equal calls share one
 * summary.
 *
 * @param heap the objects that the arguments lead to
 * @param known what some of the caller's symbols stand for
 * @param firstSymbol the first that the inputs do not use
 */
record Context(
    MethodId method,
    List<Value> arguments,
    Map<Integer, HeapObject> heap,
    Label pc,
    Surroundings surroundings,
    Map<Formula, Term> known,
    int firstSymbol) {}
