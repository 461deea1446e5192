package org.haccle4j.internal.cli.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.runtime.file.WholeFiles;

/** The blocks of a PEM file (RFC 7468). Text between them is passed over. */
record PemFile(Path file, List<Block> blocks) {
  private static final int LARGEST = 1 << 22;
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)(-----END \\1-----|\\z)", Pattern.DOTALL);

  record Block(String label, String text) {
    boolean isEncrypted() {
      return label.startsWith("ENCRYPTED") || text.contains("DEK-Info:");
    }

    byte[] bytes() {
      return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
    }

    @Override
    public String toString() {
      return label;
    }
  }

  static PemFile read(Path file) throws IOException {
    byte[] bytes =
        WholeFiles.readAtMost(file, LARGEST)
            .orElseThrow(() -> new IOException(file + " is too large for a PEM file."));
    List<Block> blocks = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(new String(bytes, ISO_8859_1)); block.find(); ) {
      if (block.group(3).isEmpty()) {
        throw new IOException(file + " is cut short: its " + block.group(1) + " has no END line.");
      }
      blocks.add(new Block(block.group(1), block.group(2)));
    }
    return new PemFile(file, blocks);
  }

  /** At least one, in the file's order. */
  List<X509Certificate> certificates() throws IOException {
    List<X509Certificate> certificates = new ArrayList<>();
    for (Block block : blocks) {
      if (block.label().equals("CERTIFICATE")) {
        try {
          certificates.add(
              (X509Certificate)
                  CertificateFactory.getInstance("X.509")
                      .generateCertificate(new ByteArrayInputStream(block.bytes())));
        } catch (CertificateException | IllegalArgumentException e) {
          throw new IOException(
              "Certificate " + (certificates.size() + 1) + " of " + file + " is damaged.", e);
        }
      }
    }
    if (certificates.isEmpty()) {
      throw new IOException(
          file + " has no certificate in PEM, which starts with -----BEGIN CERTIFICATE-----.");
    }
    return certificates;
  }

  Block privateKey() throws IOException {
    List<Block> keys = blocks.stream().filter(key -> key.label().endsWith("PRIVATE KEY")).toList();
    if (keys.size() != 1) {
      throw new IOException(
          "%s must have one private key in PEM, as certbot's privkey.pem does, and it has %d."
              .formatted(file, keys.size()));
    }
    if (keys.get(0).isEncrypted()) {
      throw new IOException(
          "The key in " + file + " has a passphrase. Write it without one, by openssl pkey.");
    }
    return keys.get(0);
  }
}
