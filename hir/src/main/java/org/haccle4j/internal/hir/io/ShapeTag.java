package org.haccle4j.internal.hir.io;

/** What kind of shape follows in the stored form. */
enum ShapeTag {
  SCALAR,
  ORDINAL,
  SEQUENCE,
  REPEATED,
  TUPLE,
  NOTHING
}
