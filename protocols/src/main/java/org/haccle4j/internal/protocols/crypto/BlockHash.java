package org.haccle4j.internal.protocols.crypto;

import javax.crypto.Cipher;

/**
 * H(x, i) = π(y) ⊕ y for y = σ(x ⊕ S ⊕ i), with π AES decryption under a public key, S a public
 * block, and σ(L, R) = (L ⊕ R, L). Guo, Katz, Wang and Yu (IEEE S&amp;P 2020) prove it for half
 * gates. It is sound only for blocks that nobody chooses: random ones, its own outputs, and XORs of
 * those.
 *
 * <p>π comes from CBC decryption, π(y[j]) ⊕ y[j - 1], with the chaining XORed off again. HotSpot
 * pipelines that mode on every CPU with AES instructions, and ECB only on some.
 *
 * <p>Places in a batch count bytes, since JDK 17 drops range checks only for an index that is the
 * loop variable times one power of two, plus a constant.
 *
 * <p>A caller puts a batch of blocks, hashes it, and reads the hashes before it puts the next.
 * Tweaks count up from zero, so none is used twice, and two parties stay in step by hashing as many
 * blocks in each batch as the other hashes pairs.
 */
public final class BlockHash {
  /**
   * One guess at the offset can be tried on all hashes under a key at once (Guo, Katz, Wang, Weng
   * and Yu, Crypto 2020), so each doubling of this costs a bit of security.
   */
  static final int TWEAKS_PER_KEY = 1 << 12;

  private static final int FIRST = Blocks.BYTES;

  private final Prg keys;
  private final Cipher chained = Blocks.chained();
  private final long saltLow;
  private final long saltHigh;

  /** Each y, after a block of zeros that cuts the chain to the batch before. */
  private final byte[] plain;

  private final byte[] permuted;
  private long nextTweak;
  private long keyExpiry;

  /** The seed gives S and then the keys. It is public, and must be new. */
  public BlockHash(byte[] seed, int maxBlocks) {
    keys = new Prg(seed);
    long[] salt = keys.words(2);
    saltLow = salt[0];
    saltHigh = salt[1];
    plain = new byte[FIRST + maxBlocks * Blocks.BYTES];
    permuted = new byte[plain.length];
  }

  /** For {@link #hashEach}: a block with a tweak of its own. */
  public void put(int at, long low, long high) {
    putTweaked(at, low ^ (nextTweak + (at >>> 4)), high);
  }

  /** For {@link #hashPairs}: a block, and after it the same XOR the offset, with one tweak. */
  public void putPair(int at, long low, long high, long offsetLow, long offsetHigh) {
    long tweaked = low ^ (nextTweak + (at >>> 5));
    putTweaked(at, tweaked, high);
    putTweaked(at + Blocks.BYTES, tweaked ^ offsetLow, high ^ offsetHigh);
  }

  private void putTweaked(int at, long low, long high) {
    long left = high ^ saltHigh;
    Blocks.put(plain, at + FIRST, left);
    Blocks.put(plain, at + FIRST + Long.BYTES, left ^ low ^ saltLow);
  }

  public void hashEach(int blocks) {
    hash(blocks, blocks);
  }

  public void hashPairs(int pairs) {
    hash(2 * pairs, pairs);
  }

  private void hash(int blocks, int tweaks) {
    if (nextTweak + tweaks > keyExpiry) {
      Blocks.startDecryption(chained, keys.bytes(Blocks.BYTES));
      keyExpiry = nextTweak + TWEAKS_PER_KEY;
    }
    Blocks.update(chained, plain, 0, FIRST + blocks * Blocks.BYTES, permuted, 0);
    nextTweak += tweaks;
  }

  /** Eight bytes of the batch's hashes. */
  public long get(int at) {
    return Blocks.get(permuted, at + FIRST) ^ Blocks.get(plain, at) ^ Blocks.get(plain, at + FIRST);
  }

  void copyTo(byte[] out) {
    for (int at = 0; at < out.length; at += Long.BYTES) {
      Blocks.put(out, at, get(at));
    }
  }
}
