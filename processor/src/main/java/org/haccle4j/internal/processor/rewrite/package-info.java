/**
 * What follows for a program when another tool makes the Java compiler emit something else than the
 * source says. Start at {@link Rewrite}. Internal.
 */
package org.haccle4j.internal.processor.rewrite;
