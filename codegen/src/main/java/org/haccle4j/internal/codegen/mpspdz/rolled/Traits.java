package org.haccle4j.internal.codegen.mpspdz.rolled;

/**
 * What the printer must know of a virtual machine.
 *
 * @param split into how many binary sharings a word's shares split with no traffic; 0 if they do
 *     not, and then edaBits or daBits convert
 * @param freeDots whether a sum of products costs the traffic of one
 * @param scratchCells about how many cells of bits a kernel's wires may take
 */
public record Traits(
    int players, int split, boolean freeDots, int scratchCells, Shuffling shuffling) {
  /** Where shares do not split, a word is a random mask plus its opened difference from that. */
  public int summands() {
    return split == 0 ? 2 : split;
  }

  public int masks() {
    return split == 0 ? 1 : split;
  }
}
