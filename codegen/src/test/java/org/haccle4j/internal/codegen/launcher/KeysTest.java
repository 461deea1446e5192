package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.launcher.Host.Ended;
import org.haccle4j.internal.codegen.mpyc.MpycDriver;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Private keys and inputs stay out of the folder that is copied. */
class KeysTest {
  private static final String PRIVATE_KEY = "-----BEGIN PRIVATE KEY";

  @TempDir Path root;

  private static Ended makeKey(Host host, String... options) throws Exception {
    Stream<String> all = Stream.concat(Stream.of("--make-key"), Stream.of(options));
    return host.finish(host.start(1, "", all.toArray(String[]::new)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp-spdz", "mpyc", "obliv-c", "honeybadger", "scale-mamba"})
  void theReadmePutsNoSecretInTheFolder(String engine) throws Exception {
    try (Host host = new Host(root, engine)) {
      Ended made = makeKey(host);

      assertThat(Host.filesWith(host.folder, PRIVATE_KEY)).isEmpty();
      assertThat(host.folder.resolve("keys/1.crt")).content().contains("CERTIFICATE");
      Path key = Host.filesWith(host.place("XDG_DATA_HOME"), PRIVATE_KEY).get(0);
      assertThat(made.printed()).contains(key.toString());
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
          .isEqualTo("rw-------");
      assertThat(host.place("TMPDIR")).isEmptyDirectory();
      assertThat(Files.readAllLines(host.folder.resolve("README.md")))
          .filteredOn(line -> line.startsWith("python3") && line.contains("--inputs"))
          .isNotEmpty()
          .allMatch(line -> line.contains("--inputs \"$PRIVATE/"));
    }
  }

  @Test
  void aKeyIsNeverReplaced() throws Exception {
    try (Host host = new Host(root, "mp-spdz").withKeys()) {
      String before = Files.readString(host.folder.resolve("keys/1.crt"));

      assertThat(makeKey(host).printed()).contains("exists already");
      assertThat(host.folder.resolve("keys/1.crt")).hasContent(before);
    }
  }

  @Test
  void aFailureLeavesNoKeyThatWouldBlockTheNextTry() throws Exception {
    try (Host host = new Host(root, "mp-spdz")) {
      Path tools = host.root.resolve("tools");
      Path failing =
          StandIn.script(
              tools.resolve("openssl"),
              "until [ $1 = -keyout ]; do shift; done; echo cut > $2; echo cut > $4");
      host.environment.put("PATH", tools + ":" + System.getenv("PATH"));
      assertThat(makeKey(host).status()).isNotZero();
      assertThat(host.folder.resolve("keys/1.crt")).doesNotExist();

      Files.delete(failing);
      assertThat(makeKey(host).status()).isZero();
    }
  }

  @Test
  void aKeyBesideItsCertificateWorksAnywhereAndIsWarnedOfInTheFolder() throws Exception {
    try (Host host = new Host(root, "mp-spdz")) {
      new StandIn(host, "mp-spdz");
      host.finish(host.start(0, "", "--make-key", "--keys=../elsewhere"));
      makeKey(host, "--keys=../elsewhere");
      assertThat(host.root.resolve("elsewhere/1.key")).content().startsWith(PRIVATE_KEY);
      assertThat(host.playSecond("--keys=../elsewhere"))
          .isEqualTo(new Ended(0, "{\"fault\": false, \"outputs\": {}}\n"));

      Files.move(host.root.resolve("elsewhere"), host.folder.resolve("keys"));
      Files.writeString(host.folder.resolve("inputs-1.json"), Host.INPUTS);
      Ended ended = host.playSecond("--inputs=inputs-1.json");
      assertThat(ended.status()).isZero();
      assertThat(ended.printed()).contains("1.key is secret", "inputs-1.json is secret");
    }
  }

  @Test
  void aRunOnThisMachineMakesKeysAndUsesThem() throws Exception {
    Assumptions.assumeTrue(Installed.runs("sh"));
    Path calls = root.resolve("calls");
    Path python =
        StandIn.script(
            root.resolve("python"),
            "echo \"$*\" >> '" + calls + "'; case $* in *--make-key*) ;; *) exit 1;; esac");

    assertThat(Installed.failure(new MpycDriver(), python)).contains("ended with status 1");
    assertThat(Files.readAllLines(calls))
        .anyMatch(call -> call.contains("--make-key"))
        .anyMatch(call -> call.contains("--peers"))
        .allMatch(call -> call.contains("--keys=../") && !call.contains("--no-tls"));
  }
}
