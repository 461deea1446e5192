package org.haccle4j.internal.cli.http;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** The certificate chain that a server shows, with its key. */
public final class ServerCertificate {
  private static final Map<String, String> SIGNATURES =
      Map.of("EC", "SHA256withECDSA", "RSA", "SHA256withRSA");

  private final X509Certificate own;
  private final SSLContext context;

  private ServerCertificate(X509Certificate own, SSLContext context) {
    this.own = own;
    this.context = context;
  }

  /** From PEM files, which may be one. The key is EC or RSA, in PKCS #8, SEC 1 or PKCS #1. */
  public static ServerCertificate read(Path chainFile, Path keyFile) throws IOException {
    List<X509Certificate> chain = PemFile.read(chainFile).certificates();
    PemFile.Block block = PemFile.read(keyFile).privateKey();
    for (int i = 1; i < chain.size(); i++) {
      if (!chain
          .get(i - 1)
          .getIssuerX500Principal()
          .equals(chain.get(i).getSubjectX500Principal())) {
        throw new IOException(
            "Certificate %d of %s did not issue the one before it. Put the server's first, and then each issuer."
                .formatted(i + 1, chainFile));
      }
    }
    PublicKey shown = chain.get(0).getPublicKey();
    String signature = SIGNATURES.get(shown.getAlgorithm());
    if (signature == null) {
      throw new IOException(
          "The certificate in %s has a key for %s. Use EC or RSA."
              .formatted(chainFile, shown.getAlgorithm()));
    }
    PrivateKey key =
        keyOf(shown, block, signature)
            .orElseThrow(
                () ->
                    new IOException(
                        "The key in %s is damaged, or is not that of the first certificate in %s."
                            .formatted(keyFile, chainFile)));
    try {
      return new ServerCertificate(chain.get(0), contextOf(key, chain));
    } catch (GeneralSecurityException e) {
      throw new IOException(chainFile + " cannot be used: " + e.getMessage(), e);
    }
  }

  private static Optional<PrivateKey> keyOf(
      PublicKey shown, PemFile.Block block, String signature) {
    try {
      // The traditional forms are the inside of PKCS #8, and the certificate names the rest.
      byte[] pkcs8 =
          block.label().equals("PRIVATE KEY")
              ? block.bytes()
              : new PrivateKeyInfo(
                      SubjectPublicKeyInfo.getInstance(shown.getEncoded()).getAlgorithm(),
                      ASN1Primitive.fromByteArray(block.bytes()))
                  .getEncoded();
      PrivateKey key =
          KeyFactory.getInstance(shown.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      Signature trial = Signature.getInstance(signature);
      trial.initSign(key);
      byte[] signed = trial.sign();
      trial.initVerify(shown);
      return trial.verify(signed) ? Optional.of(key) : Optional.empty();
    } catch (GeneralSecurityException | IOException | RuntimeException mayQuoteTheKey) {
      return Optional.empty();
    }
  }

  private static SSLContext contextOf(PrivateKey key, List<X509Certificate> chain)
      throws GeneralSecurityException, IOException {
    char[] neverStored = "memory".toCharArray();
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry("server", key, neverStored, chain.toArray(X509Certificate[]::new));
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, neverStored);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }

  public Instant expiry() {
    return own.getNotAfter().toInstant();
  }

  SSLContext context() {
    return context;
  }
}
