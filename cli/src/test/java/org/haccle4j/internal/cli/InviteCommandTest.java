package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Cli.succeeds;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Peers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InviteCommandTest {
  private static final String ACME = "Acme, Inc.";
  private static final String MUELLER = "M\u00fcller & S\u00f6hne";

  @TempDir Path folder;

  private String page = "https://survey.example/2027/";

  @Test
  void eachLinkHoldsTheKeyOfItsEntryAndKeysKeepsTheEntries() throws IOException {
    Cli call = invite("links.csv", ACME, MUELLER, "=1+1");
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.out() + call.err()).doesNotContain("key=");
    Path key = folder.resolve("own.key");
    succeeds("keys", "--as", "Own", "--role", "firm", "--key", key, "--peers", peers());

    assertThat(clients()).extracting(Client::name).containsExactly(ACME, MUELLER, "=1+1", "Own");
    assertThat(linked("links.csv")).isEqualTo(clients().subList(0, 3));
    assertThat(Files.readString(folder.resolve("links.csv")))
        .startsWith("\uFEFFname,role,link\n\"Acme, Inc.\",\"firm\",\"" + page + "#v=1&")
        .contains("\n\"\u200B=1+1\",");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void onlyTheOwnerCanReadTheLinks() throws IOException {
    invited("links.csv", ACME);
    assertThat(Files.getPosixFilePermissions(folder.resolve("links.csv")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void madeUpNamesGoOnCounting() throws IOException {
    invited("first.csv", "--count", 2);
    invited("second.csv", "--count", 1);
    assertThat(clients()).extracting(Client::name).containsExactly("firm 1", "firm 2", "firm 3");
  }

  static Stream<Arguments> savedLists() {
    return Stream.of(
        arguments("a.txt", "", "Acme, Inc.\r\n\r\n %s \r\n", UTF_8),
        arguments("a.txt", "", "Name\nAcme, Inc.\n%s", UTF_8),
        arguments("a.txt", "", "Id\tName\r\n1\tAcme, Inc.\r\n2\t%s\r\n", UTF_16),
        arguments("a.csv", "", "name,mail\n\"Acme, Inc.\",a@a.example\n%s,m@m.example\n", UTF_8),
        arguments(
            "a.csv", "#Firma", "Nr;Firma\n1;Acme, Inc.\n2;%s\n", Charset.forName("windows-1252")));
  }

  @ParameterizedTest
  @MethodSource("savedLists")
  void namesComeFromFilesAsPeopleSaveThem(String file, String column, String text, Charset encoding)
      throws IOException {
    Path list = Files.writeString(folder.resolve(file), text.replace("%s", MUELLER), encoding);
    invited("links.csv", "--names", list + column);
    assertThat(clients()).extracting(Client::name).containsExactly(ACME, MUELLER);
  }

  @ParameterizedTest
  @CsvSource({
    "'Company\nAcme\n', it could be a header",
    "'Company,Town\nAcme,Bern\n', columns that could hold it",
    "'name,mail\nAcme,a@a.example\n,b@b.example\n', 'row 3, column 1: a name must have'",
    "'name\n', it has no names"
  })
  void aTableThatIsUnclearIsRefused(String text, String cause) throws IOException {
    Path list = Files.writeString(folder.resolve("a.csv"), text);
    assertThat(invite("links.csv", "--names", list).err()).contains(cause);
    assertThat(peers()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "new.csv, Bolt Acme, has Acme already",
    "new.csv, Bolt Bolt, Bolt is named twice",
    "new.csv, \u0410cme, only looks like \"Acme\"",
    "new.csv, Bolt B\u043elt, only looks like \"Bolt\"",
    "new.csv, firms.csv, give --names",
    "new.csv, Bolt --count 2, in one way",
    "new.csv, --count 200001, from 1 to 200000",
    "new.csv, --replace Acne, has no client Acne",
    "new.csv, --replace Own, a key of its own",
    "links.csv, Bolt, the only copy",
    "peers.json, Bolt, two files"
  })
  void aRefusalChangesNothing(String out, String more, String cause) throws IOException {
    invited("links.csv", "Acme");
    Path key = folder.resolve("own.key");
    succeeds("keys", "--as", "Own", "--role", "firm", "--key", key, "--peers", peers());
    List<Client> before = clients();

    Cli call = invite(out, (Object[]) more.split(" "));

    assertThat(call.status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(call.err()).contains(cause);
    assertThat(clients()).isEqualTo(before);
    assertThat(linked("links.csv")).isEqualTo(before.subList(0, 1));
    assertThat(folder.resolve("new.csv")).doesNotExist();
  }

  @Test
  void nobodyIsEnrolledIfTheLinksCannotBeWritten() throws IOException {
    Files.createFile(folder.resolve("file"));
    assertThat(invite("file/links.csv", ACME).status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(peers()).doesNotExist();
  }

  @Test
  void aReplacedLinkKeepsItsPlaceAndTheOthers() throws IOException {
    invited("first.csv", ACME, MUELLER);
    invited("second.csv", "--replace", ACME);
    assertThat(clients())
        .containsExactly(linked("second.csv").get(0), linked("first.csv").get(1))
        .doesNotContain(linked("first.csv").get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "http://localhost:8080/, 0",
    "http://127.0.0.1:8080/, 0",
    "http://[::1]:8080/, 0",
    "http://survey.example/, 2",
    "http://127.0.0.1.example/, 2",
    "http://localhost@survey.example/, 2",
    "https://survey.example/#, 2",
    "survey.example/2027, 2",
    "javascript:alert(1), 2"
  })
  void thePageMustBeSecure(String address, int status) {
    page = address;
    assertThat(invite("links.csv", ACME).status()).isEqualTo(status);
  }

  private void invited(String out, Object... more) {
    Cli call = invite(out, more);
    assertThat(call.status()).as(call.err()).isZero();
  }

  private Cli invite(String out, Object... more) {
    Object[] fixed = {
      "invite", "--role", "firm", "--peers", peers(), "--page", page, "--out", folder.resolve(out)
    };
    return Cli.call(Stream.of(fixed, more).flatMap(Stream::of).toArray());
  }

  private List<Client> linked(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(row -> row.substring(row.indexOf(page), row.length() - 1))
        .map(link -> Invitation.parse(link).client())
        .toList();
  }

  private List<Client> clients() throws IOException {
    return Peers.read(peers()).clients();
  }

  private Path peers() {
    return folder.resolve("peers.json");
  }
}
