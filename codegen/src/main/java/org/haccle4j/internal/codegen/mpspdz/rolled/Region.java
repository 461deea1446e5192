package org.haccle4j.internal.codegen.mpspdz.rolled;

/** The cells of a column or a port in one of the interpreter's memories. */
record Region(Kind kind, int first, int length, int width) {
  enum Kind {
    NUMBERS,
    BITS,
    WORDS
  }
}
