package org.haccle4j.internal.hir.circuit;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;

/**
 * One entry point at fixed sizes.
 *
 * <p>Inputs are the leaves of the parameters and outputs the leaves of the result, in order. When
 * the fault node is true every output node is zero, and an output NaN is canonical: the graph
 * itself sees to both.
 *
 * @param name the class's qualified name, a dot, and the method's name
 * @param parties their names; a party's number is its index
 * @param fault a boolean node that goes to every receiver of an output, or {@link #NO_FAULT}
 * @param faultSites what only the simulator tells; the first that is true is the one that happened
 */
public record Circuit(
    String name,
    List<String> parties,
    List<Shape.Named> parameters,
    Shape result,
    Graph graph,
    List<Input> inputs,
    List<Output> outputs,
    int fault,
    List<FaultSite> faultSites)
    implements Hir {
  public static final int NO_FAULT = -1;

  /**
   * An INPUT node of {@code leaf.bits()} bits.
   *
   * @param path such as {@code bids[2].price}
   * @param supplier a party's number, {@link #PUBLIC} or {@link #RANDOM}
   */
  public record Input(String path, Shape.Leaf leaf, int supplier, int node) {
    /** Every party supplies the same value. */
    public static final int PUBLIC = -1;

    /** The parties draw uniform bits together, and none knows them. */
    public static final int RANDOM = -2;
  }

  /**
   * A node of {@code leaf.bits()} bits.
   *
   * @param path such as {@code result.winner}
   * @param receivers parties' numbers, ascending
   */
  public record Output(String path, Shape.Leaf leaf, List<Integer> receivers, int node) {}

  /** {@code kind} is the simple name of what Java throws, or says that a bound was passed. */
  public record FaultSite(int node, String kind, String file, int line) {}

  /** Has a port for each leaf, and is made anew at each call. */
  @Override
  public Signature signature() {
    List<Port> given = new ArrayList<>();
    for (Input in : inputs) {
      given.add(new Port(in.path(), in.leaf(), given.size(), List.of(), List.of(in.supplier())));
    }
    List<Port> returned = new ArrayList<>();
    for (Output out : outputs) {
      returned.add(new Port(out.path(), out.leaf(), returned.size(), List.of(), out.receivers()));
    }
    return new Signature(name, parties, parameters, result, given, returned);
  }

  @Override
  public boolean canFault() {
    return fault != NO_FAULT;
  }
}
