/**
 * The primitives under the embedded protocols: AES as a generator and as a hash, base oblivious
 * transfer, and its extension. All have 128-bit keys, and are for semi-honest parties. Internal.
 */
package org.haccle4j.internal.protocols.crypto;
