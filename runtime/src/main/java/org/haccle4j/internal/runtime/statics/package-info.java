/** Compares the static state of the running JVM with what a circuit was built from. Internal. */
package org.haccle4j.internal.runtime.statics;
