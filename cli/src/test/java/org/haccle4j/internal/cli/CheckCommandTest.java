package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String VOTE =
      """
      package poll;
      import org.haccle4j.annotations.*;
      public class Vote {
        @EntryPoint %s
        public static int count(@Sec("ann") boolean yes) {
          int count = Tally.of(yes);
          return count;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void aSoundProgramPassesAndLeavesNoFile() throws IOException {
    Cli check = Cli.call("check", project("@Reveal"));
    assertThat(check.err()).isEmpty();
    assertThat(check.status()).isZero();
    assertThat(JSON.readTree(check.out()).get("errors").asInt(-1)).isZero();
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile)).hasSize(2);
    }
  }

  @Test
  void aLeakComesWithItsPathInValidSarif() throws IOException {
    Path vote = project("");
    Cli check = Cli.call("check", vote, "--sarif", folder.resolve("reports/out.sarif"));
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.err()).startsWith(vote + ":7:12: error: [haccle:leak]");
    JsonNode results = validResults(folder.resolve("reports/out.sarif"));
    assertThat(results).hasSize(1);
    assertThat(results.at("/0/ruleId").asText()).isEqualTo("leak");
    JsonNode place = results.at("/0/locations/0/physicalLocation");
    assertThat(Path.of(URI.create(place.at("/artifactLocation/uri").asText()))).isEqualTo(vote);
    assertThat(place.get("region").toString())
        .isEqualTo("{\"startLine\":7,\"startColumn\":12,\"endLine\":7,\"endColumn\":17}");
    assertThat(
            results
                .at(
                    "/0/codeFlows/0/threadFlows/0/locations/0/location/physicalLocation/region/startLine")
                .asInt())
        .isEqualTo(5);
  }

  @Test
  void javacsErrorsAreReportedToo() throws IOException {
    project("@Reveal +");
    Path sarif = folder.resolve("out.sarif");
    assertThat(Cli.call("check", folder, "--sarif", sarif).status()).isEqualTo(1);
    assertThat(validResults(sarif).findValuesAsText("ruleId")).containsOnly("javac");
  }

  @Test
  void aSpecIsHeldAgainstTheProgram() throws IOException {
    Path vote = project("@Reveal");
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "version: 1\nservers: 2\n");
    assertThat(Cli.succeeds("check", vote, "--spec", spec)).contains("\"errors\": 0");
    Files.writeString(spec, "version: 1\nentry-points:\n  poll.Vote.cuont: {}\n");
    Cli check = Cli.call("check", vote, "--spec", spec);
    assertThat(check.err()).contains("Did you mean \"poll.Vote.count\"?");
    assertThat(check.status()).isEqualTo(ExitStatus.PROGRAM_ERROR);
  }

  @Test
  void aWrongCallIsExitTwoWithItsCause() throws IOException {
    Path vote = project("@Reveal");
    assertBadCall("does not exist", "check", folder.resolve("None.java"));
    assertBadCall("no Java source", "check", Files.createDirectory(folder.resolve("empty")));
    assertBadCall("Did you mean \"depth\"?", "check", vote, "-Ahaccle.optimize=deph");
    assertBadCall("would overwrite", "check", "--sarif", vote, vote);
    assertBadCall("--encoding", "check", vote, "--encoding", "none");
    assertBadCall("Missing required", "check");
    assertBadCall("Missing required");
  }

  private static void assertBadCall(String cause, Object... arguments) {
    Cli call = Cli.call(arguments);
    assertThat(call.err()).contains(cause);
    assertThat(call.status()).isEqualTo(2);
  }

  private Path project(String annotation) throws IOException {
    Path poll = Files.createDirectories(folder.resolve("my src/poll"));
    Files.writeString(
        poll.resolve("Tally.java"),
        "package poll; class Tally { static int of(boolean b) { return b ? 1 : 0; } }");
    return Files.writeString(poll.resolve("Vote.java"), VOTE.formatted(annotation));
  }

  private static JsonNode validResults(Path sarif) throws IOException {
    JsonNode log = JSON.readTree(sarif.toFile());
    try (InputStream schema =
        CheckCommandTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                  .getSchema(schema)
                  .validate(log))
          .isEmpty();
    }
    return log.at("/runs/0/results");
  }
}
