/** Writes a result as CSV, in the forms that the package {@code input} reads. Internal. */
package org.haccle4j.internal.cli.output;
