package org.haccle4j.internal.codegen.mpspdz.rolled;

/**
 * A public number for each lane.
 *
 * @param stride 1; or 0 if all lanes share the number at the address
 */
record Vec(int address, int stride) {}
