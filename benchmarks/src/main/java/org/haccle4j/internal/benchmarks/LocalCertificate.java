package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;

/** A certificate for 127.0.0.1 from the JDK's keytool, with its key, as one PEM file. */
final class LocalCertificate {
  static final String FILE = "tls.pem";

  private LocalCertificate() {}

  static Path writeTo(Path folder) throws IOException, InterruptedException {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    var unused =
        Usage.of(
            List.of(
                keytool,
                "-genkeypair",
                "-keystore",
                "tls.p12",
                "-storepass",
                "no-secret",
                "-alias",
                "tls",
                "-keyalg",
                "EC",
                "-groupname",
                "secp256r1",
                "-dname",
                "CN=localhost",
                "-ext",
                "san=ip:127.0.0.1"),
            folder);
    try {
      char[] password = "no-secret".toCharArray();
      KeyStore store = KeyStore.getInstance(folder.resolve("tls.p12").toFile(), password);
      return Files.writeString(
          folder.resolve(FILE),
          block("CERTIFICATE", store.getCertificate("tls").getEncoded())
              + block("PRIVATE KEY", store.getKey("tls", password).getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IOException("What keytool wrote cannot be read: " + e, e);
    }
  }

  private static String block(String label, byte[] bytes) {
    return "-----BEGIN %1$s-----%n%2$s%n-----END %1$s-----%n"
        .formatted(label, Base64.getMimeEncoder().encodeToString(bytes));
  }
}
