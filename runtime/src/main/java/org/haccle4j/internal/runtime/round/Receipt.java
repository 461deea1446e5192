package org.haccle4j.internal.runtime.round;

import java.security.PublicKey;
import org.haccle4j.runtime.RoundException;

/**
 * A server's signed word that it has a submission on disk.
 *
 * @param sealedAt the submission's time, in microseconds since 1970
 * @param latest that of the latest which this server has from the same sender
 */
public record Receipt(String server, long sealedAt, long latest) {
  static byte[] sign(Digest program, Participant server, Roll.Ticket ticket, long latest) {
    return new FieldWriter()
        .start(Format.RECEIPT)
        .digest(program)
        .name(server.name())
        .name(server.own().name())
        .name(ticket.sender())
        .digest(ticket.id())
        .longs(ticket.sealedAt(), latest)
        .signedBy(server.own().key());
  }

  /** Throws {@link RoundException} unless this server signed these bytes for this submission. */
  public static Receipt check(byte[] bytes, byte[] submission, String server, PublicKey serverKey) {
    Submission sent = Submission.parse(submission);
    FieldReader in = new FieldReader(bytes, Format.RECEIPT);
    Digest program = in.digest();
    String round = in.name();
    String signer = in.name();
    String sender = in.name();
    Digest id = in.digest();
    Receipt receipt = new Receipt(signer, in.oneLong(), in.oneLong());
    if (!Signed.endOf(in).isBy(serverKey) || !signer.equals(server)) {
      throw new RoundException(
          "This receipt is corrupt or forged: " + server + " did not sign it.");
    }
    if (!program.equals(sent.header().program())
        || !round.equals(sent.header().round())
        || !new Roll.Ticket(sender, receipt.sealedAt, id).equals(sent.ticket())) {
      throw new RoundException("This receipt of " + server + " is for another submission.");
    }
    return receipt;
  }

  /** How many servers must have this submission. Throws {@link RoundException} if it is none. */
  public static int neededFor(byte[] submission) {
    return Submission.parse(submission).shares().size();
  }

  /** Whether the server has a later submission, which counts in its place if all servers do. */
  public boolean isSuperseded() {
    return latest > sealedAt;
  }
}
