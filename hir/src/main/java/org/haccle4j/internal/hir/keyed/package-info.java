/** Turns reads and writes at secret keys into sorts, scans and look-ups. Internal. */
package org.haccle4j.internal.hir.keyed;
