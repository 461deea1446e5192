/** XOR shares of a kernel's wires, with 64 lanes to a word. Internal. */
package org.haccle4j.internal.protocols.sliced;
