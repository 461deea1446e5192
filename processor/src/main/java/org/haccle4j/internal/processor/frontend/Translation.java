package org.haccle4j.internal.processor.frontend;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * A top-level class as a Harpoon tree.
 *
 * @param program what the entry points and the secret methods reach
 * @param secretMethods every method that mentions {@code @Sec}, entry points included
 * @param incomplete the source has a syntax error or a missing type, which is the Java compiler's
 *     to report; only the program's signatures may then be used
 * @param sources the user's files that were read
 * @param constants those of users' classes whose values the Java compiler has given so far
 * @param choices what the front end chose, for a cross-check with the Java compiler
 */
public record Translation(
    Program program,
    Bystanders bystanders,
    List<MethodId> entryPoints,
    List<MethodId> secretMethods,
    List<Finding> findings,
    boolean incomplete,
    List<SourceFile> sources,
    Choices choices,
    List<Constant> constants) {
  /** A constant variable, by its class's canonical name. */
  public record Constant(String owner, String name, Object value) {}

  /**
   * Both maps are by the span of an expression in a user's file.
   *
   * @param targets for a method call or a {@code new} with no class body, the declaration that was
   *     chosen; the parameter types are those that the source declares, erased, and the owner is
   *     empty if it is a local or anonymous class
   * @param types the type of an expression, if it is primitive, before any conversion
   */
  public record Choices(Map<Span, MethodId> targets, Map<Span, Type.Primitive> types) {}
}
