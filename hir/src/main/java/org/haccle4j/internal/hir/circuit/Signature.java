package org.haccle4j.internal.hir.circuit;

import java.util.List;

/**
 * What an entry point takes and gives at fixed sizes. Its size follows the source: the shape of a
 * long array is {@code Collections.nCopies} of its element's, and its leaves are one {@link Port}.
 *
 * @param name the class's qualified name, a dot, and the method's name
 * @param parties their names; a party's number is its index
 * @param inputs together they hold each leaf of the parameters once
 * @param outputs together they hold each leaf of the result once
 */
public record Signature(
    String name,
    List<String> parties,
    List<Shape.Named> parameters,
    Shape result,
    List<Port> inputs,
    List<Port> outputs) {

  public int inputLeaves() {
    return leavesOf(inputs);
  }

  public int outputLeaves() {
    return leavesOf(outputs);
  }

  private static int leavesOf(List<Port> ports) {
    int leaves = 0;
    for (Port port : ports) {
      leaves = Math.addExact(leaves, port.cells());
    }
    return leaves;
  }
}
