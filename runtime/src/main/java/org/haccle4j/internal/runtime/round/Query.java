package org.haccle4j.internal.runtime.round;

import java.security.PrivateKey;

/**
 * A client's request for its own status or result. It names the server, so that one cannot use it
 * at another.
 */
record Query(Digest program, String round, String server, String sender, Signed signed) {
  static byte[] sign(Digest program, String round, String server, String sender, PrivateKey key) {
    return new FieldWriter()
        .start(Format.QUERY)
        .digest(program)
        .name(round)
        .name(server)
        .name(sender)
        .signedBy(key);
  }

  static Query parse(byte[] bytes) {
    FieldReader in = new FieldReader(bytes, Format.QUERY);
    return new Query(in.digest(), in.name(), in.name(), in.name(), Signed.endOf(in));
  }
}
