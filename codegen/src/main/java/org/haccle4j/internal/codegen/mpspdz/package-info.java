/**
 * The MP-SPDZ back end. MP-SPDZ's compiler is slow for each instruction, so a program is a few
 * routines on vectors, and a table that drives them at run time. A circuit with no loops is a
 * {@code FlatProgram}, whose table names each gate and word. A plan is a {@code RolledProgram},
 * whose table has its loops.
 */
package org.haccle4j.internal.codegen.mpspdz;
