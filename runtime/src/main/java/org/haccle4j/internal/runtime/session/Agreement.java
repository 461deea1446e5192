package org.haccle4j.internal.runtime.session;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.runtime.value.KnownLengths;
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

  /** The lengths that any party knows. Inside an {@code each}, a member announces its own. */
  Map<String, Integer> lengths(
      Cast cast, String self, Map<String, Integer> own, LengthLimit limit) {
    List<String> dimensions = cast.openDimensions();
    ByteBuffer message = ByteBuffer.allocate(dimensions.size() * Integer.BYTES);
    dimensions.forEach(key -> message.putInt(own.getOrDefault(key, UNKNOWN)));
    KnownLengths agreed = new KnownLengths(limit.boundary());
    Set<String> unlimited = new HashSet<>(own.keySet());
    Map<String, byte[]> announced = new LinkedHashMap<>(Map.of(self, message.array()));
    announced.putAll(committee.broadcast(message.array()));
    announced.forEach(
        (peer, bytes) -> {
          ByteBuffer lengths = ByteBuffer.wrap(bytes);
          for (String key : dimensions) {
            int length = lengths.getInt();
            Dimension group = cast.groupAround(key);
            int member = group == null ? KnownLengths.SHARED : cast.memberIndex(group, peer);
            if (length < 0 || (group != null && member < 0)) {
              continue;
            }
            Integer known = agreed.putIfAbsent(key, member, length);
            if (known != null && known != length) {
              throw stopped(
                  peer + " has length " + length + " for " + key + ", and another party " + known);
            }
            if (group != null && length == own.getOrDefault(key, UNKNOWN)) {
              unlimited.add(KnownLengths.keyOfMember(key, group, member));
            }
          }
          Optional<String> excess = limit.excess(agreed.apart(), unlimited);
          if (excess.isPresent()) {
            throw new Declined(
                Declined.Reason.LENGTH,
                peer + " announced a length that gives " + excess.get() + " No secret was sent.");
          }
        });
    return agreed.settled();
  }

  private static ProtocolAbortedException stopped(String reason) {
    return new ProtocolAbortedException(reason + ". No secret was sent.");
  }
}
