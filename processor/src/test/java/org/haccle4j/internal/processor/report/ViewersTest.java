package org.haccle4j.internal.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.Compilation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in Chromium and the graph in Graphviz. A test skips if its program is not on PATH. */
class ViewersTest {
  private static final String NAME = "</script>\"\\N&lt;<b>";

  @TempDir Path folder;

  @Test
  void chromiumShowsSourceAsTextAndAGraphThatCanBeRead() throws Exception {
    for (String method : List.of("bill", "area", "tangle")) {
      Files.writeString(folder.resolve(method + ".html"), Programs.file(method, "report.html"));
    }
    Files.writeString(folder.resolve("hostile.html"), hostile().get("report.html"));
    Files.writeString(folder.resolve("probe.html"), Templates.read(getClass(), "probe.html"));
    String dom =
        run(
            "chromium",
            "--headless",
            // Chromium's sandbox does not start as root.
            System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--no-first-run",
            "--disable-component-update",
            "--disable-sync",
            "--disable-gpu",
            "--disable-background-networking",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--allow-file-access-from-files",
            "--user-data-dir=" + folder.resolve("profile"),
            "--dump-dom",
            folder.resolve("probe.html").toUri().toString());
    Matcher found = Pattern.compile("data-found=\"([^\"]+)\"").matcher(dom);
    assertThat(found.find()).as(dom).isTrue();
    JsonObject pages =
        JsonParser.parseString(URLDecoder.decode(found.group(1), UTF_8)).getAsJsonObject();
    assertThat(pages.keySet()).hasSize(5);
    pages.asMap().forEach((name, page) -> assertThat(texts(page, "faults")).as(name).isEmpty());
    assertThat(texts(pages.get("bill"), "costly"))
        .containsExactly(
            Programs.SOURCE.lines().toList().get(6),
            Programs.SOURCE.lines().toList().get(7).replace('\u202e', '\uFFFD'));
    assertThat(texts(pages.get("bill"), "parties")).containsExactly("alice", "bob", "bob");
    assertThat(texts(pages.get("hostile"), "parties")).containsExactly(NAME, NAME);
    assertThat(texts(pages.get("hostile"), "labels")).contains("from " + NAME);
  }

  @Test
  void graphvizShowsNamesAndSourceAsText() throws Exception {
    Files.writeString(folder.resolve("hostile.dot"), hostile().get("circuit.dot"));
    String drawn = run("dot", "-Tjson", folder.resolve("hostile.dot").toString());
    List<String> texts =
        JsonParser.parseString(drawn).getAsJsonObject().getAsJsonArray("objects").asList().stream()
            .flatMap(node -> node.getAsJsonObject().getAsJsonArray("_ldraw_").asList().stream())
            .map(step -> step.getAsJsonObject().get("text"))
            .filter(Objects::nonNull)
            .map(JsonElement::getAsString)
            .toList();
    assertThat(texts).containsExactly("x", "from " + NAME, "result", "to " + NAME);
  }

  /** The compiler refuses such a name, but the report must not rely on that. */
  private static Map<String, String> hostile() throws IOException {
    Span span = new Span("Odd.java", 1, 1, 1, 1);
    Shape.Scalar word = new Shape.Scalar(ScalarType.INT, Integer.SIZE, true, false);
    Form.Leaf leaf = new Form.Leaf(Type.Primitive.INT, word, new Access.Owned(NAME));
    Boundary boundary =
        new Boundary(
            "Odd.same",
            null,
            List.of(new Boundary.Role(NAME, false)),
            List.of(new Form.Named("x", leaf, span)),
            leaf);
    Graph graph = new Graph();
    int node = graph.input(Integer.SIZE, 0);
    Circuit circuit =
        new Circuit(
            boundary.name(),
            List.of(NAME),
            List.of(new Shape.Named("x", word)),
            word,
            graph,
            List.of(new Circuit.Input("x", word, 0, node)),
            List.of(new Circuit.Output("result", word, List.of(0), node)),
            Circuit.NO_FAULT,
            List.of());
    Map<String, ByteArrayOutputStream> files = new HashMap<>();
    new Report(
            Estimates.of(new Compilation(circuit, Options.DEFAULT), CostModels.shipped()),
            path -> Optional.empty())
        .write(
            boundary,
            span,
            path -> files.computeIfAbsent(path, unused -> new ByteArrayOutputStream()));
    return files.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().toString(UTF_8)));
  }

  private static List<String> texts(JsonElement page, String key) {
    return page.getAsJsonObject().getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  private String run(String... command) throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> new File(directory, command[0]).canExecute()),
        command[0] + " is not on PATH");
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(new String(Files.readAllBytes(err), UTF_8)).isZero();
      return Files.readString(out);
    } finally {
      process.destroy();
    }
  }
}
