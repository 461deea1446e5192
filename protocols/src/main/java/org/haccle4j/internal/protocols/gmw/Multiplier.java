package org.haccle4j.internal.protocols.gmw;

import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Triples;

/** Runs the ANDs of one run, a round at a time, and makes more triples whenever they run out. */
final class Multiplier {
  private final Committee committee;
  private final Progress progress;
  private final Supply supply;

  Multiplier(Committee committee, Progress progress, Supply supply) {
    this.supply = supply;
    this.committee = committee;
    this.progress = progress;
  }

  /**
   * Opens d = x XOR a and e = y XOR b; then xy = c XOR db XOR ea XOR de. The operands, which are
   * zero past the count, become d and e.
   */
  PackedBits multiply(PackedBits x, PackedBits y, int count) {
    Triples.Batch triples = take(count);
    long[] a = triples.a();
    long[] b = triples.b();
    long[] d = x.words();
    long[] e = y.words();
    for (int word = 0; word < d.length; word++) {
      d[word] ^= a[word];
      e[word] ^= b[word];
    }
    int length = PackedBits.bytes(count);
    byte[] message = new byte[2 * length];
    x.copyTo(message, 0, length);
    y.copyTo(message, length, length);
    for (byte[] other : committee.exchange(partner -> message, message.length)) {
      x.xorFrom(other, 0, length);
      y.xorFrom(other, length, length);
    }
    long addsPublicTerm = committee.self() == 0 ? -1 : 0;
    long[] c = triples.c();
    for (int word = 0; word < d.length; word++) {
      c[word] ^= (d[word] & b[word]) ^ (e[word] & a[word]) ^ (d[word] & e[word] & addsPublicTerm);
    }
    progress.advance(count);
    return new PackedBits(c);
  }

  private Triples.Batch take(int count) {
    Triples triples = committee.triples();
    while (triples.available() < count) {
      long lacking = Math.max(count, progress.remaining()) - triples.available();
      supply.addTriples(lacking, new Progress(Progress.Listener.NONE, lacking));
    }
    return triples.take(count);
  }
}
