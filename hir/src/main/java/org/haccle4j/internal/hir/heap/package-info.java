/** Keeps large work from filling the heap of the JVM that it shares. Internal. */
package org.haccle4j.internal.hir.heap;
