/**
 * The program that a command is given: compiles its source or reads its jar, and picks the entry
 * point. Internal.
 */
package org.haccle4j.internal.cli.program;
