package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.security.auth.x500.X500Principal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyAndPeersFileTest {
  private static final Identity ALICE = Identity.generate("alice");
  private static final Peers PEERS =
      new Peers(
          List.of(
              ALICE.peerAt("alice.example:7001"),
              new Peer("bob", "[::1]:7002", null, new X500Principal("CN=bob,O=Acme"))));

  @TempDir Path folder;

  @Test
  void aKeyFileIsPrivateAndNeverReplaced() throws IOException {
    Path file = folder.resolve("alice.key");
    ALICE.write(file);
    assertThatThrownBy(() -> Identity.generate("alice").write(file))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(Identity.read(file).peerAt("h:1")).isEqualTo(ALICE.peerAt("h:1"));
    assumeTrue(file.getFileSystem().supportedFileAttributeViews().contains("posix"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aDamagedKeyFileIsRefusedWithoutQuotingIt() throws IOException {
    Path file = folder.resolve("alice.key");
    ALICE.write(file);
    String text = Files.readString(file);
    String key = encodedKey(ALICE);
    for (String damaged :
        List.of(
            text.replace(key, encodedKey(Identity.generate("alice"))),
            text.replace(key, key.substring(8)),
            text.replace("\"version\":1", "\"version\":2"),
            text.substring(0, text.indexOf(key) + key.length()))) {
      Files.writeString(file, damaged);
      assertThatThrownBy(() -> Identity.read(file))
          .hasMessageContaining("alice.key is no valid key file")
          .hasMessageNotContaining(key.substring(key.length() - 20));
    }
  }

  private static String encodedKey(Identity identity) {
    return Base64.getEncoder().encodeToString(identity.credentials().key().getEncoded());
  }

  @Test
  void aPeersFileIsReadBackEvenWithAByteOrderMark() throws IOException {
    Path file = Files.writeString(folder.resolve("peers.json"), "\uFEFF" + PEERS.toJson());
    assertThat(Peers.read(file)).isEqualTo(PEERS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1 | "version": 3    | must have "version": 1 to 2
          "address"    | "adress"        | Peer 1: "adress" is unknown. Did you mean
          :7002        | :70020          | Peer 2: "[::1]:70020" is no address
          :7001        | ''              | "alice.example" is no address
          "bob"        | "alice"         | alice is listed twice
          "bob"        | "b b"           | is no party's name
          "key":"      | "key":"AAAA     | "key" is no public key
          "key":"      | "key":"","key":" | "key" stands twice
          "version": 1 | "version": 1} { | It is not JSON
          "bob",       | "bob"           | not JSON, at line 5
          """)
  void aBadPeersFileIsExplained(String good, String bad, String complaint) throws IOException {
    Path file = Files.writeString(folder.resolve("peers.json"), PEERS.toJson().replace(good, bad));
    assertThatThrownBy(() -> Peers.read(file))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void aFilePastALimitIsRefused() throws IOException {
    Path file = folder.resolve("file");
    Map<String, String> complaints =
        Map.of(
            "[".repeat(3_000),
            "nested more than 8 deep",
            "{\"" + "k".repeat(101) + "\":1}",
            "longer than 100 characters",
            "{\"name\":\"" + "v".repeat(10_001) + "\"}",
            "longer than 10000 characters",
            "{\"name\":\"a\",\"n\\u0061me\":\"b\"}",
            "\"name\" stands twice");
    for (Map.Entry<String, String> bad : complaints.entrySet()) {
      Files.writeString(file, bad.getKey());
      assertThatThrownBy(() -> Peers.read(file)).hasMessageContaining(bad.getValue());
      assertThatThrownBy(() -> Identity.read(file)).hasMessageContaining(bad.getValue());
    }
    Files.writeString(file, "[" + "true,".repeat(2_000_001));
    assertThatThrownBy(() -> Peers.read(file)).hasMessageContaining("more than 2000000 values");
    assertThatThrownBy(() -> Identity.read(file)).hasMessageContaining("larger than 1 MiB");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((64 << 20) + 1);
    }
    assertThatThrownBy(() -> Peers.read(file)).hasMessageContaining("larger than 64 MiB");
  }

  @Test
  void aFolderInPlaceOfAFileIsNamed() {
    assertThatThrownBy(() -> Peers.read(folder)).hasMessageContaining(folder.toString());
  }

  @Test
  void twoPartiesMayNotShareAKey() {
    Peer alice = ALICE.peerAt("h:1");
    assertThatThrownBy(() -> new Peers(List.of(alice, new Peer("bob", "h:2", alice.key(), null))))
        .hasMessage("alice and bob have the same key or subject.");
  }
}
