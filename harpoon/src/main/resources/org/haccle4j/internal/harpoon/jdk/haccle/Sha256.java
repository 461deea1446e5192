package haccle;

/** SHA-256 of FIPS 180-4, and HMAC of RFC 2104 over it. Each char of a message holds a byte. */
public final class Sha256 {
  private static final int BLOCK = 64;

  /** Every block that the capacity allows is worked out, and those past the end are ignored. */
  public static byte[] hash(char[] units) {
    int length = units.length;
    Intrinsics.unchecked();
    int last = (length + 8) >> 6;
    int blocks = ((Intrinsics.capacity(units) + 8) >> 6) + 1;
    int[] state = start();
    int[] result = new int[8];
    for (int block = 0; block < blocks; block++) {
      int[] words = new int[64];
      for (int i = 0; i < BLOCK; i++) {
        int at = block * BLOCK + i;
        int unit = Intrinsics.charOrZero(units, at) & 255 | (at == length ? 0x80 : 0);
        words[i >> 2] |= unit << 8 * (3 - (i & 3));
      }
      words[14] |= block == last ? length >>> 29 : 0;
      words[15] |= block == last ? length << 3 : 0;
      compress(state, words);
      for (int i = 0; i < 8; i++) {
        result[i] = block == last ? state[i] : result[i];
      }
    }
    byte[] digest = new byte[32];
    for (int i = 0; i < 32; i++) {
      digest[i] = (byte) (result[i >> 2] >> 8 * (3 - (i & 3)));
    }
    return digest;
  }

  public static byte[] hmac(char[] key, char[] units) {
    char[] fitted = key.length > BLOCK ? Encodings.toUnits(hash(key)) : key;
    byte[] inner = hash(Chars.concat(masked(fitted, 0x36), units));
    return hash(Chars.concat(masked(fitted, 0x5c), Encodings.toUnits(inner)));
  }

  private static char[] masked(char[] key, int mask) {
    Intrinsics.unchecked();
    char[] block = new char[BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      block[i] = (char) (Intrinsics.charOrZero(key, i) ^ mask);
    }
    return block;
  }

  /** The choice and the majority are worded to take one AND gate for each bit. */
  private static void compress(int[] state, int[] words) {
    Intrinsics.unchecked();
    int rounds = Intrinsics.unrolled(64);
    for (int i = 16; i < rounds; i++) {
      int early = words[i - 15];
      int late = words[i - 2];
      words[i] =
          words[i - 16]
              + (turn(early, 7) ^ turn(early, 18) ^ early >>> 3)
              + words[i - 7]
              + (turn(late, 17) ^ turn(late, 19) ^ late >>> 10);
    }
    int[] constants = constants();
    int[] v = state.clone();
    for (int i = 0; i < rounds; i++) {
      int choice = v[6] ^ (v[4] & (v[5] ^ v[6]));
      int majority = v[1] ^ ((v[0] ^ v[1]) & (v[1] ^ v[2]));
      int first =
          v[7] + (turn(v[4], 6) ^ turn(v[4], 11) ^ turn(v[4], 25)) + choice + constants[i] + words[i];
      int second = (turn(v[0], 2) ^ turn(v[0], 13) ^ turn(v[0], 22)) + majority;
      for (int j = 7; j > 0; j--) {
        v[j] = v[j - 1];
      }
      v[4] += first;
      v[0] = first + second;
    }
    for (int i = 0; i < 8; i++) {
      state[i] += v[i];
    }
  }

  private static int turn(int word, int distance) {
    return Integer.rotateRight(word, distance);
  }

  /** The first 32 bits after the point in the square roots of the first 8 primes. */
  private static int[] start() {
    return new int[] {
      0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19
    };
  }

  /** The same of the cube roots of the first 64. */
  private static int[] constants() {
    return new int[] {
      0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
      0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
      0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
      0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
      0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
      0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
      0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
      0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2
    };
  }
}
