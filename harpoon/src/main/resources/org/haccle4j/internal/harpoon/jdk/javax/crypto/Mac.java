package javax.crypto;

import haccle.Encodings;
import haccle.Intrinsics;
import haccle.Sha256;
import java.security.Key;
import javax.crypto.spec.SecretKeySpec;

/** It gathers the message, with a char for each byte, and hashes it when asked. */
public class Mac implements Cloneable {
  private char[] key;
  private String units = "";

  private Mac() {}

  public static final Mac getInstance(String algorithm) {
    if (!algorithm.equals("HmacSHA256")) {
      Intrinsics.refuse("A Mac other than HmacSHA256", "Pass that name, or write it as a helper.");
    }
    return new Mac();
  }

  public final void init(Key given) {
    if (given instanceof SecretKeySpec) {
      key = Encodings.toUnits(((SecretKeySpec) given).getEncoded());
      units = "";
    } else {
      Intrinsics.refuse("A key that is null or of another class", "Pass a SecretKeySpec.");
    }
  }

  public final void update(byte value) {
    update(new byte[] {value});
  }

  public final void update(byte[] bytes) {
    requireKey();
    if (bytes != null) {
      units = units.concat(String.wrapping(Encodings.toUnits(bytes)));
    }
  }

  public final byte[] doFinal(byte[] bytes) {
    update(bytes);
    return doFinal();
  }

  public final byte[] doFinal() {
    requireKey();
    byte[] tag = Sha256.hmac(key, units.cells());
    units = "";
    return tag;
  }

  private void requireKey() {
    if (key == null) {
      throw new IllegalStateException();
    }
  }
}
