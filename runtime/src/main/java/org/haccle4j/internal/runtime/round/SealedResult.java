package org.haccle4j.internal.runtime.round;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.RoundException;

/**
 * One receiver's outputs and the fault bit, as a signed and encrypted XOR share from each server.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SealedResult(Header header, List<byte[]> parts) {
  /**
   * What every server signs with its share.
   *
   * @param run fresh for each run, since shares of two runs add up to nonsense
   * @param party the receiver's name in the program
   */
  record Header(
      Digest program, String round, Digest run, String receiver, String party, ReceivedPart part) {
    FieldWriter write() {
      // A result that hides no size stays one that earlier releases open.
      boolean hidesSizes = !part.capacities().isEmpty();
      FieldWriter out =
          new FieldWriter()
              .start(Format.RESULT, hidesSizes ? Format.RESULT.newest : Format.FIRST_VERSION)
              .digest(program)
              .name(round)
              .digest(run)
              .name(receiver)
              .name(party)
              .list(part.lengths(), FieldWriter::integer);
      return hidesSizes ? out.list(part.capacities(), FieldWriter::integer) : out;
    }

    private byte[] info() {
      return Digest.of(write().bytes()).bytes();
    }

    private byte[] signedWith(byte[] ciphertext) {
      return write().raw(ciphertext).bytes();
    }
  }

  /** As long at every server. */
  static byte[] part(Header header, long[] share, Client receiver, Credentials server) {
    byte[] ciphertext =
        Hpke.encrypt(
            Objects.requireNonNull(receiver.sealingKey()),
            header.info(),
            server.name().getBytes(UTF_8),
            new FieldWriter().longs(share).bytes());
    return new FieldWriter()
        .raw(ciphertext)
        .raw(Signatures.sign(server.key(), header.signedWith(ciphertext)))
        .bytes();
  }

  byte[] bytes() {
    return header.write().list(parts, FieldWriter::block).bytes();
  }

  static SealedResult parse(byte[] bytes) {
    FieldReader in = new FieldReader(bytes, Format.RESULT);
    SealedResult result =
        new SealedResult(
            new Header(
                in.digest(),
                in.name(),
                in.digest(),
                in.name(),
                in.name(),
                new ReceivedPart(in.list(FieldReader::integer), capacities(in))),
            in.list(FieldReader::block));
    in.end();
    return result;
  }

  private static List<Integer> capacities(FieldReader in) {
    if (in.version == Format.FIRST_VERSION) {
      return List.of();
    }
    List<Integer> capacities = in.list(FieldReader::integer);
    if (capacities.isEmpty()) {
      throw in.corrupt(); // It would be signed as version 1.
    }
    return capacities;
  }

  /** The outputs, then the fault bit. */
  long[] open(List<Client> servers, Hpke key) {
    if (parts.size() != servers.size()
        || parts.stream().anyMatch(part -> part.length != parts.get(0).length)) {
      throw new RoundException(
          "This sealed result is corrupt: it does not have one share from each server.");
    }
    long[] sum = share(parts.get(0), servers.get(0), key);
    for (int server = 1; server < servers.size(); server++) {
      long[] share = share(parts.get(server), servers.get(server), key);
      Arrays.setAll(sum, i -> sum[i] ^ share[i]);
    }
    return sum;
  }

  private long[] share(byte[] part, Client server, Hpke key) {
    byte[] ciphertext = Arrays.copyOf(part, Math.max(0, part.length - Signatures.BYTES));
    byte[] signature = Arrays.copyOfRange(part, ciphertext.length, part.length);
    if (!Signatures.holds(server.key(), header.signedWith(ciphertext), signature)) {
      throw new RoundException(
          "This sealed result is corrupt or forged: " + server.name() + " did not sign it.");
    }
    return FieldReader.longs(
        key.decrypt(header.info(), server.name().getBytes(UTF_8), ciphertext)
            .orElseThrow(
                () ->
                    new RoundException(
                        server.name() + " sealed this result to another key than yours.")));
  }
}
