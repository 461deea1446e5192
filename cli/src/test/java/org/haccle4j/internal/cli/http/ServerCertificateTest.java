package org.haccle4j.internal.cli.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerCertificateTest {
  private static final Path TLS = Path.of("src/test/resources/tls");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ec-chain, ec-sec1",
    "ec-chain, ec-pkcs8",
    "rsa-chain, rsa-pkcs1",
    "rsa-chain, rsa-pkcs8"
  })
  void readsWhatOpensslWritesEvenInOneFileFromWindows(String chain, String key) throws IOException {
    Path both =
        Files.writeString(
            folder.resolve("both"),
            ("Bag Attributes\n" + text(key) + text(chain)).replace("\n", "\r\n"));
    assertThat(ServerCertificate.read(both, both).expiry()).isAfter("2100-01-01T00:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "ec-pkcs8, ec-chain, has no certificate",
    "ec-chain, ec-chain, must have one private key",
    "ec-chain, ec-encrypted, has a passphrase",
    "ec-chain, rsa-pkcs1, is not that of the first certificate",
    "authority, ec-sec1, is not that of the first certificate"
  })
  void saysWhatIsWrongWithTheFiles(String chain, String key, String message) {
    assertThatThrownBy(() -> ServerCertificate.read(file(chain), file(key)))
        .hasMessageContaining(message);
  }

  @Test
  void aChainMustBeWholeAndInOrder() throws IOException {
    Path chain = Files.writeString(folder.resolve("chain"), text("authority") + text("ec-chain"));
    assertThatThrownBy(() -> ServerCertificate.read(chain, file("ec-sec1")))
        .hasMessageContaining("Put the server's first");
    Files.writeString(chain, text("ec-chain").substring(0, text("ec-chain").length() - 100));
    assertThatThrownBy(() -> ServerCertificate.read(chain, file("ec-sec1")))
        .hasMessageContaining("cut short");
  }

  private static Path file(String name) {
    return TLS.resolve(name + ".pem");
  }

  private static String text(String name) throws IOException {
    return Files.readString(file(name));
  }
}
