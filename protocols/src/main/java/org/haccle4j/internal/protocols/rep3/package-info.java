/** Replicated sharing among three semi-honest parties, of whom one may be corrupt. Internal. */
package org.haccle4j.internal.protocols.rep3;
