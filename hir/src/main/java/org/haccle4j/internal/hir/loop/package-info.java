/** HIR with columns and loops, whose size follows the source and not the data. Internal. */
package org.haccle4j.internal.hir.loop;
