package org.haccle4j.internal.runtime.round;

import java.security.PublicKey;

/** The end of a format that its writer signs whole. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Signed(byte[] message, byte[] signature) {
  static Signed endOf(FieldReader in) {
    Signed signed = new Signed(in.readSoFar(), in.raw(Signatures.BYTES));
    in.end();
    return signed;
  }

  boolean isBy(PublicKey signer) {
    return Signatures.holds(signer, message, signature);
  }
}
