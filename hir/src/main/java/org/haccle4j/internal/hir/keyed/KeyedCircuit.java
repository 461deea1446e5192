package org.haccle4j.internal.hir.keyed;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.loop.LoopCircuit;

/**
 * A circuit as it is staged, in which secrets may still decide the index of a load or a store.
 *
 * @param addresses by the INPUT node that is the index; no statement defines it
 * @param ticks INPUT nodes, each of which is stored by itself or under a guard. It stands for a
 *     number that grows from one such store to the next.
 * @param held for each column of a table, and each other that has a secret index
 * @param windows for some of those others: among how many cells an index chooses. Where it is
 *     cheaper to visit them all, the column is {@link Unbatchable}.
 * @param listSizes for each column that has the sizes of lists, what they add up to at most
 * @param keyIndices for an index that is the key of an entry, and so differs from one entry to the
 *     next: that entry's address
 * @param isEager whether a loop is batched however little that saves
 */
public record KeyedCircuit(
    LoopCircuit circuit,
    List<KeyedTable> tables,
    Map<Integer, Address> addresses,
    Set<Integer> ticks,
    Map<Integer, Held> held,
    Map<Integer, Integer> windows,
    Map<Integer, Integer> listSizes,
    Map<Integer, Integer> keyIndices,
    boolean isEager) {}
