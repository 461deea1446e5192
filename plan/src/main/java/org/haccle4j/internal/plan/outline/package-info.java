/** From HIR with loops to a plan; {@code Outliner} shows the steps. Internal. */
package org.haccle4j.internal.plan.outline;
