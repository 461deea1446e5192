package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;

/**
 * What a JVM runs beside a program: the static initialisers of all its classes, and the methods
 * that those could hand to unseen code as callbacks. The stager asks only whether they change a
 * constant, so what is wrong with them is no error.
 */
public final class Bystanders {
  private final Program more;

  private Bystanders(Program more) {
    this.more = more;
  }

  static Bystanders of(Program program, Symbols symbols) {
    Linker linker = new Linker(symbols, true);
    Set<String> seen = new HashSet<>();
    Program more = program;
    for (int before = -1; before != seen.size(); ) {
      before = seen.size();
      for (String name : usersClasses(more, symbols)) {
        if (seen.add(name)) {
          linker.staticOwner(name);
        }
      }
      more = linker.link();
    }
    return new Bystanders(more);
  }

  /** The program for the stager. */
  public Program addTo(Program program) {
    if (more.methods().isEmpty()) {
      return program;
    }
    Map<String, ClassDef> classes = new LinkedHashMap<>(program.classes());
    more.classes().forEach((name, found) -> classes.merge(name, found, LinkedClass::merge));
    Map<MethodId, MethodDef> methods = new LinkedHashMap<>(program.methods());
    more.methods().forEach(methods::putIfAbsent);
    return new Program(classes, methods);
  }

  /** Those with code in the program, and their supertypes. */
  private static List<String> usersClasses(Program program, Symbols symbols) {
    List<String> names = new ArrayList<>();
    for (MethodDef method : program.methods().values()) {
      ClassSymbol owner =
          method.span().inModel() || symbols.definitions.closure(method.id().owner()) != null
              ? null
              : symbols.byBinaryName(method.id().owner());
      if (owner != null) {
        owner.ancestors().stream()
            .filter(each -> !each.isJdk())
            .forEach(each -> names.add(each.name));
      }
    }
    return names;
  }
}
