package javax.crypto.spec;

import haccle.Intrinsics;
import java.security.spec.KeySpec;
import javax.crypto.SecretKey;

public class SecretKeySpec implements KeySpec, SecretKey {
  /** Not final, so that the stager refuses a key in a static field, which no facade compares. */
  private byte[] key;

  public SecretKeySpec(byte[] key, String algorithm) {
    if (key == null || algorithm == null || key.length == 0) {
      throw new IllegalArgumentException();
    }
    this.key = key.clone();
  }

  public byte[] getEncoded() {
    return key.clone();
  }

  public boolean equals(Object other) {
    Intrinsics.refuse("Comparing a SecretKeySpec", "Compare what getEncoded gives.");
    return false;
  }
}
