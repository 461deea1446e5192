/** A join of two parties' tables by circuit-PSI, which ends in XOR shares. Internal. */
package org.haccle4j.internal.protocols.psi;
