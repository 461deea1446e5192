package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.CompilationUnit;
import java.lang.ref.Reference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.haccle4j.internal.hir.heap.Headroom;

/**
 * The syntax trees of the JDK's models, which never change. A JVM that compiles many times, as an
 * IDE's does, parses each once. Compilations share them across threads, so none may change a node.
 */
final class ParsedModels {
  private static final Map<String, Reference<CompilationUnit>> BY_TEXT = new ConcurrentHashMap<>();

  private ParsedModels() {}

  static CompilationUnit of(SourceText text) {
    Reference<CompilationUnit> kept = BY_TEXT.get(text.translated());
    CompilationUnit unit = kept == null ? null : kept.get();
    if (unit == null) {
      unit = Parsing.file(text);
      // Each of these writes to the root on its first use, which must be before the tree is shared.
      var unusedScan = Custodies.scanOf(unit);
      var unusedText = unit.getType(0).getName().toString();
      BY_TEXT.put(text.translated(), Headroom.cache(unit));
    }
    return unit;
  }
}
