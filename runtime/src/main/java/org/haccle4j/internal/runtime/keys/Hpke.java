package org.haccle4j.internal.runtime.keys;

import static org.bouncycastle.util.Arrays.concatenate;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.bouncycastle.math.ec.rfc7748.X25519;

/**
 * Public-key encryption by RFC 9180, in base mode with X25519, HKDF-SHA256 and AES-128-GCM. A
 * ciphertext is the encapsulated key, then the AEAD's output. An instance is one party's key pair.
 */
public final class Hpke {
  private static final int KEY_BYTES = 32;
  private static final int TAG_BYTES = 16;
  public static final int OVERHEAD = KEY_BYTES + TAG_BYTES;

  /** What RFC 8410 puts before the raw key. */
  private static final byte[] X509_PREFIX = HexFormat.of().parseHex("302a300506032b656e032100");

  private final AsymmetricCipherKeyPair pair;

  public Hpke(Credentials owner) {
    this(owner.derive("haccle4j sealing key", new byte[0]));
  }

  private Hpke(byte[] seed) {
    pair = suite().deriveKeyPair(seed);
  }

  /** A pair that follows from no other key, as an invited client has. */
  public static Hpke random() {
    byte[] seed = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(seed);
    return new Hpke(seed);
  }

  /** It keeps state while it works, so each call makes its own. */
  private static HPKE suite() {
    return new HPKE(
        HPKE.mode_base, HPKE.kem_X25519_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_AES_GCM128);
  }

  public PublicKey publicKey() {
    return decode(concatenate(X509_PREFIX, suite().serializePublicKey(pair.getPublic())));
  }

  /** The key in X.509's encoding; empty unless one can encrypt to it. */
  public static Optional<PublicKey> parse(byte[] encoded) {
    return isUsable(encoded) ? Optional.of(decode(encoded)) : Optional.empty();
  }

  private static PublicKey decode(byte[] encoded) {
    try {
      return KeyFactory.getInstance("XDH").generatePublic(new X509EncodedKeySpec(encoded));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM has no X25519.", e);
    }
  }

  public static void check(PublicKey key, String owner) {
    if (!isUsable(key.getEncoded())) {
      throw new IllegalArgumentException("The sealing key of " + owner + " is no X25519 key.");
    }
  }

  /** Nobody can encrypt to a point of small order, so one client's could stop everyone's round. */
  private static boolean isUsable(byte[] encoded) {
    byte[] anyScalar = new byte[KEY_BYTES];
    return encoded.length == X509_PREFIX.length + KEY_BYTES
        && Arrays.mismatch(encoded, X509_PREFIX) == X509_PREFIX.length
        && X25519.calculateAgreement(
            anyScalar, 0, encoded, X509_PREFIX.length, new byte[KEY_BYTES], 0);
  }

  public static byte[] encrypt(PublicKey receiver, byte[] info, byte[] aad, byte[] message) {
    HPKE suite = suite();
    try {
      var context = suite.setupBaseS(suite.deserializePublicKey(raw(receiver)), info);
      return concatenate(context.getEncapsulation(), context.seal(aad, message));
    } catch (InvalidCipherTextException e) {
      throw new IllegalStateException("HPKE cannot encrypt.", e);
    }
  }

  /** Empty if it was made for another key, info or aad, or has been changed. */
  public Optional<byte[]> decrypt(byte[] info, byte[] aad, byte[] ciphertext) {
    if (ciphertext.length < OVERHEAD) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          suite()
              .setupBaseR(Arrays.copyOf(ciphertext, KEY_BYTES), pair, info)
              .open(aad, ciphertext, KEY_BYTES, ciphertext.length - KEY_BYTES));
    } catch (InvalidCipherTextException | IllegalStateException badTagOrSmallOrder) {
      return Optional.empty();
    }
  }

  private static byte[] raw(PublicKey key) {
    return Arrays.copyOfRange(key.getEncoded(), X509_PREFIX.length, X509_PREFIX.length + KEY_BYTES);
  }
}
