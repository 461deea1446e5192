package org.haccle4j.internal.runtime.round;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The submissions that a server has accepted, or those on which a round closed, in their order.
 *
 * @param version that in which the round closed, which it keeps, since its draws depend on it
 * @param parties once it is closed, the hash of its parties' entries, so that the receivers stay
 *     too
 */
record Roll(int version, List<Ticket> tickets, @Nullable Digest parties) {
  record Ticket(String sender, long sealedAt, Digest id) {
    static final Comparator<Ticket> AGE =
        Comparator.comparingLong(Ticket::sealedAt).thenComparing(ticket -> ticket.id().hex());
  }

  boolean closed() {
    return parties != null;
  }

  byte[] bytes() {
    return new FieldWriter()
        .start(Format.ROLL, version)
        .list(
            tickets,
            (out, ticket) -> out.name(ticket.sender()).longs(ticket.sealedAt()).digest(ticket.id()))
        .list(Stream.ofNullable(parties).toList(), FieldWriter::digest)
        .bytes();
  }

  static Roll parse(byte[] bytes) {
    FieldReader in = new FieldReader(bytes, Format.ROLL);
    Roll roll =
        new Roll(
            in.version,
            in.list(t -> new Ticket(t.name(), t.oneLong(), t.digest())),
            in.list(FieldReader::digest).stream().findFirst().orElse(null));
    in.end();
    return roll;
  }
}
