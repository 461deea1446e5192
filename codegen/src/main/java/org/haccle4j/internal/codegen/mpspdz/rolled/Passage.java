package org.haccle4j.internal.codegen.mpspdz.rolled;

/**
 * Cells of a port that pass between a player and the interpreter, in order and in equal chunks. The
 * last chunk is padded.
 *
 * @param port the fault bit comes after the output ports
 * @param shift the member of a group whose cells these are; else 0
 * @param player or {@link #EVERY_PLAYER}, for a result that is opened. Clients come after the
 *     players, and the passage of a group's first client stands for those of all.
 * @param words a number for each cell; else a number for each plane
 */
public record Passage(int port, int shift, int player, boolean words, int lanes, long chunks) {
  public static final int EVERY_PLAYER = -1;
}
