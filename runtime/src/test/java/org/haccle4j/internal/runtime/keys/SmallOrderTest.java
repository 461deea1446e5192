package org.haccle4j.internal.runtime.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import org.bouncycastle.math.ec.rfc7748.X25519;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallOrderTest {
  /** Zero, one, the two of order 8, and the prime's neighbours with itself. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000000000000000000000000000000000000000000000000000000000000000",
        "0100000000000000000000000000000000000000000000000000000000000000",
        "e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800",
        "5f9c95bca3508c24b1d0b1559c83ef5b04445cc4581c8e86d8224eddd09f1157",
        "ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
        "edffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
        "eeffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f"
      })
  void everyEncodingOfASmallPointIsFound(String hex) {
    byte[] key = HexFormat.of().parseHex(hex);
    for (int topBit = 0; topBit < 2; topBit++) {
      assertThat(agreesOnZero(key)).isTrue();
      assertThat(SmallOrder.holdsFor(key)).isTrue();
      key[key.length - 1] ^= Byte.MIN_VALUE;
    }
  }

  @Test
  void otherKeysPass() {
    Random random = new Random(1);
    byte[] key = new byte[X25519.POINT_SIZE];
    for (int trial = 0; trial < 100; trial++) {
      random.nextBytes(key);
      assertThat(agreesOnZero(key)).isFalse();
      assertThat(SmallOrder.holdsFor(key)).isFalse();
    }
  }

  private static boolean agreesOnZero(byte[] key) {
    return !X25519.calculateAgreement(
        new byte[X25519.SCALAR_SIZE], 0, key, 0, new byte[X25519.POINT_SIZE], 0);
  }
}
