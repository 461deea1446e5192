/** Turns sorts, moves and look-ups into ordinary loops. Internal. */
package org.haccle4j.internal.hir.network;
