package org.haccle4j.internal.runtime.round;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.runtime.Client;
import org.jspecify.annotations.Nullable;

/**
 * A client's input, as an XOR share for each server. Every server gets the same bytes.
 *
 * @param binding null in version 1. It is signed with the version, and each share is encrypted
 *     under the hash of both, so nobody can take it off or change it.
 * @param sealingKey in version 3, which only an invited client seals: the key for its result
 * @param id of all that is signed, so that another signature does not make another submission
 */
@SuppressWarnings("ArrayRecordComponent") // Told apart by the id.
record Submission(
    Header header,
    @Nullable Binding binding,
    @Nullable PublicKey sealingKey,
    Digest info,
    List<byte[]> shares,
    Digest id,
    Signed signed) {
  private static final int BOUND_VERSION = 2;
  private static final int INVITED_VERSION = 3;

  /** {@code sealedAt} is in microseconds since 1970, and orders only one sender's submissions. */
  record Header(
      Digest program,
      String round,
      Digest publicInputs,
      String sender,
      String role,
      long sealedAt,
      List<Integer> lengths) {}

  static byte[] seal(
      Header header,
      Binding binding,
      @Nullable PublicKey sealingKey,
      long[] secrets,
      List<Client> servers,
      PrivateKey sender) {
    FieldWriter out =
        new FieldWriter()
            .start(Format.SUBMISSION, sealingKey == null ? BOUND_VERSION : INVITED_VERSION)
            .digest(header.program())
            .name(header.round())
            .digest(header.publicInputs())
            .name(header.sender())
            .name(header.role())
            .longs(header.sealedAt())
            .list(header.lengths(), FieldWriter::integer);
    binding.write(out);
    if (sealingKey != null) {
      out.block(sealingKey.getEncoded());
    }
    byte[] info = Digest.of(out.bytes()).bytes();
    long[] rest = secrets.clone();
    out.integer(servers.size());
    for (int server = 0; server < servers.size(); server++) {
      long[] share = server == servers.size() - 1 ? rest.clone() : Dealer.uniform(rest.length);
      Arrays.setAll(rest, i -> rest[i] ^ share[i]);
      Client to = servers.get(server);
      out.block(
          Hpke.encrypt(
              Objects.requireNonNull(to.sealingKey()),
              info,
              to.name().getBytes(UTF_8),
              new FieldWriter().longs(share).bytes()));
    }
    return out.signedBy(sender);
  }

  /** Checks only the syntax. */
  static Submission parse(byte[] bytes) {
    FieldReader in = new FieldReader(bytes, Format.SUBMISSION);
    Header header =
        new Header(
            in.digest(),
            in.name(),
            in.digest(),
            in.name(),
            in.name(),
            in.oneLong(),
            in.list(FieldReader::integer));
    Binding binding = in.version == Format.FIRST_VERSION ? null : Binding.read(in);
    PublicKey sealingKey =
        in.version == INVITED_VERSION ? Hpke.parse(in.block()).orElseThrow(in::corrupt) : null;
    Digest info = Digest.of(in.readSoFar());
    List<byte[]> shares = in.list(FieldReader::block);
    Signed signed = Signed.endOf(in);
    return new Submission(
        header, binding, sealingKey, info, shares, Digest.of(signed.message()), signed);
  }

  Roll.Ticket ticket() {
    return new Roll.Ticket(header.sender(), header.sealedAt(), id);
  }

  Optional<byte[]> share(int server, String serverName, Hpke key) {
    return key.decrypt(info.bytes(), serverName.getBytes(UTF_8), shares.get(server));
  }
}
