/** Prints a plan as the table of calls that {@code interpreter.py} runs, with its loops. */
package org.haccle4j.internal.codegen.mpspdz.rolled;
