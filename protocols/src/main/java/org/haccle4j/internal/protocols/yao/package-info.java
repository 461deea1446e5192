/** Garbled circuits for two semi-honest parties. Internal. */
package org.haccle4j.internal.protocols.yao;
