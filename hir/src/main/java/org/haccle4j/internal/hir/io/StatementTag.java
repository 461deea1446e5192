package org.haccle4j.internal.hir.io;

/** What kind of statement follows in the stored form. */
enum StatementTag {
  LOAD,
  STORE,
  FAULT,
  LOOP,
  ORDER,
  MOVE,
  MOVE_BACK,
  LOOKUP
}
