package org.haccle4j.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.haccle4j.internal.processor.testing.Workspace;
import org.haccle4j.internal.processor.testing.Workspace.Said;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds that see only a part of the source. */
class IncrementalTest {
  private static final String PRICE =
      """
      package shop;
      import org.haccle4j.annotations.*;
      public class Price {
        @EntryPoint @Reveal
        public static int gross(@Sec("a") int net) { return tax.Tax.add(net); }
      }
      """;

  @TempDir Path folder;
  private Workspace project;

  @BeforeEach
  void create() throws IOException {
    project = new Workspace(folder.resolve("app")).options("-Ahaccle.backends=bristol");
  }

  private static String tax(String body) {
    return "package tax;\npublic class Tax { public static int add(int net) { " + body + " } }";
  }

  private Object gross() throws Exception {
    return project.simulate("shop.PriceMpc", "gross", 100);
  }

  @Test
  void aClassAloneFindsItsHelperOnTheSourcePath() throws Exception {
    project.write(tax("return net + 7;"));
    project.options("-sourcepath", project.sources().toString(), "-implicit:class");
    assertThat(project.javac(project.write(PRICE))).isEmpty();
    assertThat(gross()).isEqualTo(107);
  }

  @Test
  void aClassAloneFindsTheSourceOfACompiledHelper() throws Exception {
    assertThat(project.javac(project.write(tax("return net + 7;")))).isEmpty();
    assertThat(project.javac(project.write(PRICE))).isEmpty();
    assertThat(gross()).isEqualTo(107);
  }

  @Test
  void aHelperAloneRebuildsTheCircuitsThatHoldIt() throws Exception {
    assertThat(project.javac(project.write(PRICE), project.write(tax("return net + 7;"))))
        .isEmpty();
    assertThat(project.javac(project.write(tax("return net + 19;")))).isEmpty();
    assertThat(gross()).isEqualTo(119);
    assertThat(project.ecj(project.write(tax("return net + 21;")))).isEmpty();
    assertThat(gross()).isEqualTo(121);
  }

  @Test
  void aHelperThatStartsToLeakFailsEachTimeAndLeavesNoCircuit() throws Exception {
    assertThat(project.javac(project.write(PRICE), project.write(tax("return net;")))).isEmpty();
    Path leaking = project.write(tax("System.out.println(net); return net;"));
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(project.javac(leaking))
          .singleElement()
          .extracting(Said::message)
          .asString()
          .startsWith("[haccle:leak]");
    }
    assertThat(project.generated().resolve("haccle")).doesNotExist();
    assertThat(project.classes().resolve("META-INF/haccle/shop.Price.gross.entry")).doesNotExist();
  }

  @Test
  void aStaleCircuitThatCannotBeRebuiltIsAnError() throws Exception {
    Path price = project.write(PRICE);
    assertThat(project.javac(price, project.write(tax("return net;")))).isEmpty();
    Files.delete(price);
    assertThat(project.javac(project.write(tax("return net + 1;"))))
        .singleElement()
        .extracting(Said::message)
        .asString()
        .contains("tax/Tax.java has changed", "shop.Price");
  }

  @Test
  void aRenamedEntryPointLosesItsFilesButNotTheUsers() throws Exception {
    Path helper = project.write(tax("return net;"));
    assertThat(project.javac(project.write(PRICE), helper)).isEmpty();
    Path old = project.generated().resolve("haccle/shop.Price.gross");
    Files.writeString(old.resolve("notes.txt"), "mine");
    assertThat(project.javac(project.write(PRICE.replace("gross", "total")), helper)).isEmpty();
    try (Stream<Path> left = Files.list(old)) {
      assertThat(left).containsExactly(old.resolve("notes.txt"));
    }
  }

  @Test
  void anEarlierFacadeMayBeAmongTheSources() throws Exception {
    Path price = project.write(PRICE);
    assertThat(project.javac(price, project.write(tax("return net;")))).isEmpty();
    Path facade = project.generated().resolve("shop/PriceMpc.java");
    assertThat(project.javac(price, facade, project.write(tax("return net + 2;")))).isEmpty();
    assertThat(gross()).isEqualTo(102);
  }

  @Test
  void aRecordOfAnotherVersionAsksForACleanBuild() throws Exception {
    Path record = project.classes().resolve("META-INF/haccle/build-record.txt");
    Files.createDirectories(record.getParent());
    Files.writeString(record, "haccle4j build record 0\n");
    assertThat(project.javac(project.write(tax("return net;"))))
        .singleElement()
        .asString()
        .contains("Clean the build");
  }

  @Test
  void anotherModuleCallsAHelperThatMentionsSecAndNoticesANewVersion() throws Exception {
    Workspace library = new Workspace(folder.resolve("library"));
    String marked =
        tax("return net * 2;").replace("(int net", "(@org.haccle4j.annotations.Sec int net");
    assertThat(library.javac(library.write(marked))).isEmpty();
    assertThat(project.uses(library.classes()).javac(project.write(PRICE))).isEmpty();
    assertThat(gross()).isEqualTo(200);

    assertThat(library.javac(library.write(marked.replace("* 2", "* 3")))).isEmpty();
    assertThatThrownBy(this::gross)
        .cause()
        .hasMessageContainingAll("tax.Tax has changed", "mvn clean compile", "--rerun-tasks");

    assertThat(library.javac(library.write(tax("return net * 4;")))).isEmpty();
    assertThatThrownBy(this::gross).cause().hasMessageContaining("tax/Tax.harpoon is no longer");
  }

  @Test
  void aHelperThatAnotherProcessorGeneratesIsWaitedFor() throws Exception {
    assertThat(
            project.javac(List.of(new HaccleProcessor(), new TaxGenerator()), project.write(PRICE)))
        .isEmpty();
    assertThat(gross()).isEqualTo(105);
  }

  @SupportedAnnotationTypes("*")
  private static final class TaxGenerator extends AbstractProcessor {
    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("tax.Tax").openWriter()) {
          out.write(tax("return net + 5;"));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
