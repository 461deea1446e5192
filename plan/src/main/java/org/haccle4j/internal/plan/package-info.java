/** The {@code Compilation} that engines and back ends start from, and the way to it. Internal. */
package org.haccle4j.internal.plan;
