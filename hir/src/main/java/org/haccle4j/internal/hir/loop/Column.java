package org.haccle4j.internal.hir.loop;

/** At least one cell, each a word of this width. An {@code int[3][4]} is one column of 12. */
public record Column(int width, int length) {}
