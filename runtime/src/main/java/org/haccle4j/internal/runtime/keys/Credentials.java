package org.haccle4j.internal.runtime.keys;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERGeneralizedTime;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERUTCTime;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.util.BigIntegers;

/** A party's private key and certificate. Peers pin the key, so the certificate only carries it. */
public record Credentials(String name, PrivateKey key, X509Certificate certificate) {
  private static final String SIGNATURE = "SHA256withECDSA";

  private static final int SECRET_BYTES = 32;

  /** RFC 5280's value for a certificate that does not expire. */
  private static final String NEVER = "99991231235959Z";

  public static Credentials generate(String name) {
    try {
      KeyPair pair = P256.generate();
      return decode(name, pair.getPrivate().getEncoded(), selfSigned(pair));
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("This JVM cannot make a P-256 key.", e);
    }
  }

  private static byte[] selfSigned(KeyPair pair) throws GeneralSecurityException, IOException {
    AlgorithmIdentifier algorithm = new AlgorithmIdentifier(X9ObjectIdentifiers.ecdsa_with_SHA256);
    // Anyone who connects is shown the certificate, so it does not say whose it is.
    X500Name subject = new X500Name("CN=haccle4j party");
    V3TBSCertificateGenerator fields = new V3TBSCertificateGenerator();
    fields.setSerialNumber(new ASN1Integer(BigInteger.ONE));
    fields.setSignature(algorithm);
    fields.setIssuer(subject);
    fields.setSubject(subject);
    fields.setStartDate(new Time(new DERUTCTime("200101000000Z")));
    fields.setEndDate(new Time(new DERGeneralizedTime(NEVER)));
    fields.setSubjectPublicKeyInfo(SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded()));
    TBSCertificate body = fields.generateTBSCertificate();
    byte[] signature = sign(pair.getPrivate(), body.getEncoded(ASN1Encoding.DER));
    return new DERSequence(new ASN1Encodable[] {body, algorithm, new DERBitString(signature)})
        .getEncoded(ASN1Encoding.DER);
  }

  /** From PKCS #8 and X.509 in DER, which must belong together. */
  static Credentials decode(String name, byte[] key, byte[] certificate)
      throws GeneralSecurityException {
    Ecdsa.requireSound();
    Credentials credentials =
        new Credentials(
            name,
            KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(key)),
            (X509Certificate)
                CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(certificate)));
    Signature check = Signature.getInstance(SIGNATURE);
    check.initVerify(credentials.certificate().getPublicKey());
    check.update(certificate);
    if (!check.verify(sign(credentials.key(), certificate))) {
      throw new GeneralSecurityException("The key is not the certificate's.");
    }
    return credentials;
  }

  private static byte[] sign(PrivateKey key, byte[] message) throws GeneralSecurityException {
    Signature signer = Signature.getInstance(SIGNATURE);
    signer.initSign(key);
    signer.update(message);
    return signer.sign();
  }

  /**
   * 32 bytes that only this key's holder can compute, and that tell nothing of another purpose's.
   */
  public byte[] derive(String purpose, byte[] context) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(
        new HKDFParameters(
            BigIntegers.asUnsignedByteArray(SECRET_BYTES, ((ECPrivateKey) key).getS()),
            purpose.getBytes(StandardCharsets.UTF_8),
            context));
    byte[] secret = new byte[SECRET_BYTES];
    hkdf.generateBytes(secret, 0, secret.length);
    return secret;
  }

  @Override
  public String toString() {
    return "Credentials of " + name;
  }
}
