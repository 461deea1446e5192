/** Finds the range of each load of a circuit with loops, without running the loops. Internal. */
package org.haccle4j.internal.hir.range;
