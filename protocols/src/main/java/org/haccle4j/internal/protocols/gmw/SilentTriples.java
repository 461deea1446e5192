package org.haccle4j.internal.protocols.gmw;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Ferret;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;
import org.haccle4j.internal.protocols.party.Triples;

/**
 * Makes triples from silent transfers. The lowest bits of a random transfer's pads are shares of
 * the product of two random bits: the receiver's choice r, and the XOR s of the sender's pads. Two
 * parties take those bits as their shares of a and b, and send nothing more (Asharov, Lindell,
 * Schneider and Zohner, CCS 2013).
 *
 * <p>Among more, a share must be the same towards every peer. So each party draws its own, and for
 * the cross term xy the receiver sends d = x XOR r and the sender e = y XOR s. Then xy = dy XOR re
 * XOR rs.
 *
 * <p>Words of transfers pair up as in {@link TripleMaker}.
 */
final class SilentTriples {
  private final Committee committee;
  private final boolean adopts;
  private final long[] a;
  private final long[] b;
  private final long[] c;
  private final List<byte[]> messages = new ArrayList<>();

  private SilentTriples(Committee committee, int words) {
    this.committee = committee;
    adopts = committee.partners().size() == 1;
    Prg random = Prg.fresh();
    a = adopts ? new long[words] : random.words(words);
    b = adopts ? new long[words] : random.words(words);
    c = new long[words];
    for (int i = 0; i < committee.partners().size(); i++) {
      messages.add(new byte[adopts ? 0 : 2 * Long.BYTES * words]);
    }
  }

  /** At least this many. A batch's trees fit a link's window, so all may write before they read. */
  static Triples.Batch make(Committee committee, long count) {
    SilentTriples maker = new SilentTriples(committee, Blocks.words(count));
    maker.transfer(true);
    committee.flush();
    maker.transfer(false);
    maker.correct();
    for (int word = 0; word < maker.c.length; word++) {
      maker.c[word] ^= maker.a[word] & maker.b[word];
    }
    return new Triples.Batch(maker.a, maker.b, maker.c);
  }

  private long[] factors(boolean sends, int transferWord) {
    return (transferWord % 2 == 0) == sends ? b : a;
  }

  private void transfer(boolean sends) {
    for (int i = 0; i < messages.size(); i++) {
      Partner partner = committee.partners().get(i);
      if (partner.weSend == sends) {
        transfer(partner.silent(sends), sends, messages.get(i));
      }
    }
  }

  private void transfer(Ferret ferret, boolean sends, byte[] message) {
    int words = ferret.size() / Long.SIZE;
    for (int at = 0; at < 2 * c.length; at++) {
      int word = at % words;
      if (word == 0) {
        ferret.next();
      }
      long random = sends ? Blocks.lowestBits(ferret.differences(), word) : ferret.choices(word);
      c[at / 2] ^= Blocks.lowestBits(ferret.pads(), word);
      if (adopts) {
        factors(sends, at)[at / 2] = random;
      } else {
        Blocks.put(message, at * Long.BYTES, factors(sends, at)[at / 2] ^ random);
      }
    }
  }

  private void correct() {
    List<Partner> partners = committee.partners();
    List<byte[]> received =
        committee.exchange(
            partner -> messages.get(partners.indexOf(partner)),
            partner -> messages.get(partners.indexOf(partner)).length);
    for (int i = 0; i < partners.size(); i++) {
      boolean sends = partners.get(i).weSend;
      for (int at = 0; at < received.get(i).length / Long.BYTES; at++) {
        long factor = factors(sends, at)[at / 2];
        long own = sends ? factor : factor ^ Blocks.get(messages.get(i), at * Long.BYTES);
        c[at / 2] ^= own & Blocks.get(received.get(i), at * Long.BYTES);
      }
    }
  }
}
