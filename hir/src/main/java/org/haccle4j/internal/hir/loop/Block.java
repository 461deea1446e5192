package org.haccle4j.internal.hir.loop;

import java.util.List;

/**
 * The body of a circuit or of a loop.
 *
 * @param columns those that exist only inside it, and are all zero each time that it starts
 */
public record Block(List<Integer> columns, List<Statement> statements) {
  public boolean canFault() {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Fault
          || (statement instanceof Statement.Loop loop && loop.body().canFault())) {
        return true;
      }
    }
    return false;
  }

  public boolean hasBulk() {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Bulk
          || (statement instanceof Statement.Loop loop && loop.body().hasBulk())) {
        return true;
      }
    }
    return false;
  }
}
