package org.haccle4j.internal.runtime.session;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.runtime.ProtocolAbortedException;

/** What the parties settle before any secret moves. Every message has a size that all know. */
public final class Agreement {
  private static final int UNKNOWN = -1;

  private final Committee committee;

  /** A hash that all must share, and the words for a party whose hash is another. */
  @SuppressWarnings("ArrayRecordComponent") // Terms are never compared whole.
  public record Term(byte[] hash, String difference) {}

  public Agreement(Committee committee) {
    this.committee = committee;
  }

  public void require(Term... terms) {
    ByteArrayOutputStream own = new ByteArrayOutputStream();
    Arrays.stream(terms).forEach(term -> own.writeBytes(term.hash()));
    Map<String, byte[]> others = committee.broadcast(own.toByteArray());
    int start = 0;
    for (Term term : terms) {
      byte[] hash = term.hash();
      for (Map.Entry<String, byte[]> other : others.entrySet()) {
        if (!Arrays.equals(hash, 0, hash.length, other.getValue(), start, start + hash.length)) {
          throw stopped(other.getKey() + " " + term.difference());
        }
      }
      start += hash.length;
    }
  }

  /** The lengths that any party knows. */
  Map<String, Integer> lengths(
      List<String> dimensions, Map<String, Integer> own, LengthLimit limit) {
    ByteBuffer message = ByteBuffer.allocate(dimensions.size() * Integer.BYTES);
    dimensions.forEach(key -> message.putInt(own.getOrDefault(key, UNKNOWN)));
    Map<String, Integer> agreed = new HashMap<>(own);
    committee
        .broadcast(message.array())
        .forEach(
            (peer, bytes) -> {
              ByteBuffer lengths = ByteBuffer.wrap(bytes);
              for (String key : dimensions) {
                int length = lengths.getInt();
                Integer known = length < 0 ? null : agreed.putIfAbsent(key, length);
                if (known != null && known != length) {
                  throw stopped(
                      peer
                          + " has length "
                          + length
                          + " for "
                          + key
                          + ", and another party "
                          + known);
                }
              }
              Optional<String> excess = limit.excess(agreed, own.keySet());
              if (excess.isPresent()) {
                throw new Declined(
                    Declined.Reason.LENGTH,
                    peer
                        + " announced a length that gives "
                        + excess.get()
                        + " No secret was sent.");
              }
            });
    return agreed;
  }

  private static ProtocolAbortedException stopped(String reason) {
    return new ProtocolAbortedException(reason + ". No secret was sent.");
  }
}
