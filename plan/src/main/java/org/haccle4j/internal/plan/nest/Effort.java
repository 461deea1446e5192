package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import org.haccle4j.internal.hir.bits.HalfSquares;
import org.haccle4j.internal.hir.graph.Graph;

/** Rough AND counts from words, by which kernels are sized before any is lowered. */
public final class Effort {
  private Effort() {}

  /** The ANDs, and a little for each node and operand, since free gates are lowered too. */
  public static long size(Workspace space, Run run) {
    BitSet nodes = space.cone(run.values());
    return ands(space, nodes)
        + (nodes.cardinality() + run.loads().size() + run.stores().size()) / 2;
  }

  public static long ands(Workspace space, BitSet nodes) {
    long ands = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      ands += ands(space, node);
    }
    return ands;
  }

  public static long ands(Workspace space, int node) {
    return space.graph().isPublic(node) ? 0 : ofOperation(space.graph(), node);
  }

  /** If its operands are hidden. */
  public static long ofOperation(Graph graph, int node) {
    int operands = graph.operandCount(node);
    if (operands == 0) {
      return 0;
    }
    int last = graph.operand(node, operands - 1);
    boolean byConstant = graph.isConstant(last);
    long bits = Range.of(graph, node).bits();
    long left = Range.of(graph, graph.operand(node, 0)).bits();
    long right = Range.of(graph, last).bits();
    long width = graph.width(graph.operand(node, 0));
    return switch (graph.op(node)) {
      case NOT, XOR, TRUNCATE, SIGN_EXTEND, ZERO_EXTEND -> 0;
      case AND, OR -> byConstant ? 0 : Math.min(left, right);
      case ADD, SUB -> byConstant ? bits : Math.min(left, right);
      case NEG, MUX -> bits;
      case MUL -> {
        long product = Math.min(left * right, bits * bits * 9 / 16);
        boolean isSquare = last == graph.operand(node, 0) || HalfSquares.rootOf(graph, node) >= 0;
        yield byConstant
            ? left * (Math.min(Long.bitCount(graph.constantValue(last)), 10) - 1)
            : isSquare ? product * 2 / 5 : product;
      }
      case DIV, REM, UDIV, UREM -> left * right * 3 / 4;
      case SHL, SHR, USHR -> byConstant ? 0 : bits * Math.min(right, 6);
      // Tests of a short word against constants share a decoder.
      case EQ -> byConstant && left <= Byte.SIZE ? 1 : Math.max(left, right);
      case BIT_COUNT, LEADING_ZEROS, TRAILING_ZEROS, LT, ULT -> Math.max(left, right);
      case SELECT -> bits * (operands - 2);
      case FLOAT_MUL, FLOAT_DIV, FLOAT_REM -> width * width;
      case FLOAT_ADD, FLOAT_SQRT -> 20 * width;
      default -> 6 * width;
    };
  }
}
