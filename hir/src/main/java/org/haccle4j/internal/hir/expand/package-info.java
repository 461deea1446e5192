/** Makes a flat circuit of one with loops. Internal. */
package org.haccle4j.internal.hir.expand;
