package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Cli.succeeds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.FileNames;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeysCommandTest {
  private static final String NAME = "M\u00fcller Co";

  @TempDir Path folder;

  @Test
  void processesAndThreadsAtOnceLoseNoEntry() throws Exception {
    List<Process> processes = new ArrayList<>();
    for (String name : List.of("p1", "p2", "p3")) {
      processes.add(new ProcessBuilder(Cli.asProcess(keys(name))).start());
    }
    Stream.of("t1", "t2", "t3")
        .map(
            name ->
                CompletableFuture.runAsync(
                    () -> succeeds(keys(name)), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    for (Process process : processes) {
      assertThat(process.waitFor()).isZero();
    }
    assertThat(Peers.read(peers()).clients())
        .extracting(Client::name)
        .containsExactlyInAnyOrder("p1", "p2", "p3", "t1", "t2", "t3");
  }

  @Test
  void anEmptyKeyFileDoesNotBlockTheRetry() throws IOException {
    Files.createFile(key("alice"));
    succeeds(keys("alice"));
    assertThat(Identity.read(key("alice")).name()).isEqualTo("alice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mu\u0308ller Co",
        "M\u00fcller\u00a0Co",
        "M\u00fcller  Co",
        "M\u00fcl\u200bler Co",
        "M\u00fcller Co\u3164",
        "M\u00fcller C\u043e"
      })
  void aNameThatOnlyLooksLikeAnotherIsRefused(String twin) throws IOException {
    succeeds(keys(NAME));
    Cli refused = Cli.call(keys(twin));
    assertThat(refused.status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(refused.err()).contains("only looks like \"M\\u00fcller Co\"");
    assertThat(key(twin)).doesNotExist();
    assertThat(Peers.read(peers()).clients()).hasSize(1);
  }

  @Test
  void namesThatAReaderCanTellApartPass() {
    for (String name : List.of(NAME, "Muller Co", "M\u00fcllerCo", "m\u00fcller co", NAME)) {
      assertThat(Cli.call(keys(name)).err())
          .endsWith("Keep it secret." + System.lineSeparator())
          .hasLineCount(1);
    }
  }

  @Test
  void aStoredFileWithSuchNamesOpensWithAWarning() throws IOException {
    String twin = "Mu\u0308ller Co";
    List<Client> clients = new ArrayList<>();
    for (String name : List.of(NAME, twin)) {
      Identity identity = Identity.generate(name);
      identity.write(key(name));
      clients.add(identity.clientIn("firm"));
    }
    Files.writeString(peers(), new Peers(List.of(), clients).toJson());
    String warning = "warning: The name \"Mu\\u0308ller Co\" only looks like";

    Cli again = Cli.call(keys(twin));
    assertThat(again.status()).isZero();
    assertThat(again.err()).contains(warning);
    assertThat(
            Cli.call(
                    "open",
                    "none.jar",
                    "--round",
                    "r",
                    "--result",
                    "none",
                    "--as",
                    twin,
                    "--key",
                    key(twin),
                    "--peers",
                    peers())
                .err())
        .contains(warning);
  }

  private Object[] keys(String name) {
    return new Object[] {
      "keys", "--as", name, "--role", "firm", "--key", key(name), "--peers", peers()
    };
  }

  private Path key(String name) {
    return folder.resolve(FileNames.hashed(name) + ".key");
  }

  private Path peers() {
    return folder.resolve("peers.json");
  }
}
