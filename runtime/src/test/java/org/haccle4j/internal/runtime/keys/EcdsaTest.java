package org.haccle4j.internal.runtime.keys;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1Sequence;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.junit.jupiter.api.Test;

class EcdsaTest {
  @Test
  void aJvmThatAcceptsTheZeroSignatureIsRefused() {
    PublicKey key = Credentials.generate("alice").certificate().getPublicKey();
    assertThatCode(() -> Ecdsa.requireSound(Signature.getInstance("SHA256withECDSA"), key))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> Ecdsa.requireSound(new Flawed(), key))
        .isInstanceOf(EngineFailure.class)
        .hasMessageContaining("17.0.3");
  }

  /** Accepts r = s = 0, and nothing else. */
  private static final class Flawed extends Signature {
    Flawed() {
      super("SHA256withECDSA");
    }

    @Override
    protected boolean engineVerify(byte[] signature) {
      ASN1Sequence parts = ASN1Sequence.getInstance(signature);
      ASN1Integer zero = new ASN1Integer(BigInteger.ZERO);
      return zero.equals(parts.getObjectAt(0)) && zero.equals(parts.getObjectAt(1));
    }

    @Override
    protected void engineInitVerify(PublicKey key) {}

    @Override
    protected void engineInitSign(PrivateKey key) {}

    @Override
    protected void engineUpdate(byte input) {}

    @Override
    protected void engineUpdate(byte[] input, int offset, int length) {}

    @Override
    protected byte[] engineSign() {
      return new byte[0];
    }

    @Deprecated
    @Override
    protected void engineSetParameter(String name, Object value) {}

    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // It only fills an abstract method.
    @Override
    protected Object engineGetParameter(String name) {
      return name;
    }
  }
}
