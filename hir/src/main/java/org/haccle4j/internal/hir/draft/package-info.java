/** Writes statements, for the passes that add loops of their own. Internal. */
package org.haccle4j.internal.hir.draft;
