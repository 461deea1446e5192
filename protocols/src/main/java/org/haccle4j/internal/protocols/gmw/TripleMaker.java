package org.haccle4j.internal.protocols.gmw;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.OtReceiver;
import org.haccle4j.internal.protocols.crypto.OtSender;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;
import org.haccle4j.internal.protocols.party.Triples;

/**
 * Makes triples from IKNP transfers. Each party draws its shares of a and b. For each pair, two
 * correlated transfers of one bit share the cross terms (Gilboa, Crypto 1999): the receiver chooses
 * with its a and its b, against the sender's b and a.
 *
 * <p>Transfers go in words of 64: word 2w serves the receiver's a[w], and word 2w + 1 its b[w].
 */
final class TripleMaker {
  private static final int CHUNK_WORDS = Pads.MAX_WORDS / 2;
  private static final int CHUNK_BYTES = Pads.MAX_WORDS * Long.BYTES * Blocks.BITS;

  /** Chunks that are sent before the first is awaited, to keep a slow link full. */
  private static final int CHUNKS_AHEAD = Link.WINDOW / CHUNK_BYTES - 1;

  private final Committee committee;
  private final long[] a;
  private final long[] b;
  private final long[] c;
  private final Map<Partner, byte[]> corrections = new HashMap<>();

  private TripleMaker(Committee committee, int words) {
    this.committee = committee;
    Prg random = Prg.fresh();
    a = random.words(words);
    b = random.words(words);
    c = new long[words];
    Arrays.setAll(c, word -> a[word] & b[word]);
  }

  /** At least this many, and a unit of progress for each that was asked for. */
  static Triples.Batch make(Committee committee, long count, Progress progress) {
    TripleMaker maker = new TripleMaker(committee, Blocks.words(count));
    maker.transfer(count, progress);
    maker.correct();
    return new Triples.Batch(maker.a, maker.b, maker.c);
  }

  private void transfer(long count, Progress progress) {
    for (Partner partner : committee.partners()) {
      corrections.put(partner, new byte[partner.weSend ? correctionBytes() : 0]);
    }
    int lag = CHUNKS_AHEAD * CHUNK_WORDS;
    for (int first = 0; first < a.length + lag; first += CHUNK_WORDS) {
      for (Partner partner : committee.partners()) {
        if (!partner.weSend && first < a.length) {
          choose(partner.receiver(), first);
        }
      }
      if (first >= lag) {
        for (Partner partner : committee.partners()) {
          if (partner.weSend) {
            offer(partner.sender(), first - lag, Objects.requireNonNull(corrections.get(partner)));
          }
        }
        progress.advance(
            Math.min(CHUNK_WORDS * Long.SIZE, count - (long) (first - lag) * Long.SIZE));
      }
    }
  }

  private int correctionBytes() {
    return Math.multiplyExact(a.length, 2 * Long.BYTES);
  }

  private int transferWords(int first) {
    return 2 * Math.min(CHUNK_WORDS, a.length - first);
  }

  private long choices(int transferWord) {
    return (transferWord % 2 == 0 ? a : b)[transferWord / 2];
  }

  private void choose(OtReceiver receiver, int first) {
    long[] choices = new long[transferWords(first)];
    Arrays.setAll(choices, word -> choices(2 * first + word));
    receiver.extend(
        choices, (word, pads, none) -> c[first + word / 2] ^= Blocks.lowestBits(pads, 0));
  }

  private void offer(OtSender sender, int first, byte[] correction) {
    sender.extend(
        transferWords(first),
        (word, pads, differences) -> {
          int at = 2 * first + word;
          c[at / 2] ^= Blocks.lowestBits(pads, 0);
          Blocks.put(
              correction, at * Long.BYTES, Blocks.lowestBits(differences, 0) ^ choices(at ^ 1));
        });
  }

  private void correct() {
    List<byte[]> received =
        committee.exchange(
            partner -> Objects.requireNonNull(corrections.get(partner)),
            partner -> partner.weSend ? 0 : correctionBytes());
    for (byte[] correction : received) {
      for (int word = 0; word < correction.length / Long.BYTES; word++) {
        c[word / 2] ^= choices(word) & Blocks.get(correction, word * Long.BYTES);
      }
    }
  }
}
