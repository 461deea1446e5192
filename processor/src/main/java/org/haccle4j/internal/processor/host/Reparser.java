package org.haccle4j.internal.processor.host;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Parses files once more, with a javac in which no processor or plugin can touch the trees. */
final class Reparser {
  /** A file just as its text has it. */
  record Written(CompilationUnitTree root, SourcePositions positions) {
    int firstLine(Tree tree) {
      return (int) root.getLineMap().getLineNumber(positions.getStartPosition(root, tree));
    }

    int lastLine(Tree tree) {
      return (int) root.getLineMap().getLineNumber(positions.getEndPosition(root, tree));
    }
  }

  private final List<String> options = new ArrayList<>(List.of("-proc:none"));
  private final IdentityHashMap<CompilationUnitTree, Written> parsed = new IdentityHashMap<>();

  Reparser(SourceVersion version) {
    options.addAll(List.of("-source", version.name().replace("RELEASE_", "")));
    if (version == SourceVersion.latest()) {
      options.add("--enable-preview");
    }
  }

  boolean lacks(CompilationUnitTree unit) {
    return !parsed.containsKey(unit);
  }

  Written written(CompilationUnitTree unit) {
    parse(List.of(unit));
    return Objects.requireNonNull(parsed.get(unit));
  }

  /** Starting a javac takes longer than parsing a file, so many files are best given at once. */
  void parse(Collection<CompilationUnitTree> units) {
    List<CompilationUnitTree> missing = units.stream().filter(this::lacks).distinct().toList();
    if (missing.isEmpty()) {
      return;
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<Copy> copies = missing.stream().map(unit -> new Copy(unit.getSourceFile())).toList();
    try (JavaFileManager files = new NoPlugins(javac)) {
      JavacTask task =
          (JavacTask) javac.getTask(Writer.nullWriter(), files, error -> {}, options, null, copies);
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      int index = 0;
      for (CompilationUnitTree root : task.parse()) {
        parsed.put(missing.get(index++), new Written(root, positions));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Copy extends SimpleJavaFileObject {
    private final JavaFileObject original;

    Copy(JavaFileObject original) {
      super(URI.create("copy:/Source.java"), Kind.SOURCE);
      this.original = original;
    }

    /** A compact source file's class is named after it. */
    @Override
    public URI toUri() {
      return original.toUri();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
      return original.getCharContent(true).toString();
    }
  }

  private static final class NoPlugins extends ForwardingJavaFileManager<JavaFileManager> {
    NoPlugins(JavaCompiler javac) {
      super(javac.getStandardFileManager(error -> {}, null, null));
    }

    @Override
    public ClassLoader getClassLoader(Location location) {
      return ClassLoader.getPlatformClassLoader();
    }
  }
}
