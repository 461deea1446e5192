package org.haccle4j.internal.hir.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Word HIR. A node is an int, and comes after its operands.
 *
 * <p>Nodes are folded and hash-consed as they are made, so a request may give an older node, or one
 * of another operation. A node that can have only one value is a constant. A request that breaks
 * the type rules throws {@link IllegalArgumentException}. A finished graph may be read from several
 * threads.
 *
 * <p>Readers can rely on these forms: a commutative operation has its constant on the right, no SUB
 * has a constant on the right, and no MUX has a NOT as its condition.
 */
public final class Graph {
  /** The sole owner of a node that depends on no secret; as {@code Circuit.Input.PUBLIC}. */
  public static final int PUBLIC = -1;

  /** The owner of secret randomness, who is no party; as {@code Circuit.Input.RANDOM}. */
  public static final int RANDOM = -2;

  /** The sole owner of a node that has more than one. */
  public static final int SEVERAL = -3;

  /** Its methods are written out, since linking generated ones slows a first call. */
  private record Position(String file, int line) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Position that && line == that.line && file.equals(that.file);
    }

    @Override
    public int hashCode() {
      return 31 * file.hashCode() + line;
    }
  }

  private final NodeTable nodes = new NodeTable();
  private final FactTable factTable = new FactTable();
  private final ChoiceLists choiceLists = new ChoiceLists();
  private final Folding folding = new Folding(this);
  private final List<Position> positions = new ArrayList<>();
  private final Map<Position, Integer> positionNumbers = new HashMap<>();
  private Position here = new Position("", 0);
  private int hereNumber = -1;

  /** Sets the source position of the nodes made next. */
  public void at(String file, int line) {
    if (line != here.line() || !file.equals(here.file())) {
      here = new Position(file, line);
      hereNumber = -1;
    }
  }

  /** A new input; {@code supplier} is a party's number, {@link #PUBLIC} or {@link #RANDOM}. */
  public int input(int width, int supplier) {
    TypeRules.width(width);
    if (supplier < RANDOM) {
      throw new IllegalArgumentException("No supplier has the number " + supplier);
    }
    return add(Op.INPUT, size(), 0, 0, Facts.unknown(width), supplier);
  }

  /**
   * A new INPUT node that a loop or a load defines, with a value in this signed range; or a
   * constant, if the range has one value. The owner may be {@link #SEVERAL}.
   */
  public int variable(int width, int owner, long min, long max) {
    TypeRules.width(width);
    if (owner < SEVERAL || min > max) {
      throw new IllegalArgumentException(
          "No variable has the owner " + owner + " and the range " + min + " to " + max);
    }
    return add(Op.INPUT, size(), 0, 0, Facts.unknown(width).within(min, max), owner);
  }

  /** Keeps the low {@code width} bits. */
  public int constant(int width, long bits) {
    TypeRules.width(width);
    long value = bits & Semantics.mask(width);
    int high = (int) (value >>> 32);
    int found = nodes.find(Op.CONSTANT, width, (int) value, high, 0);
    return found != NodeTable.ABSENT
        ? found
        : nodes.add(Op.CONSTANT, width, (int) value, high, 0, 0, PUBLIC, position());
  }

  public int unary(Op op, int a) {
    TypeRules.unary(op, width(a));
    return folding.unary(op, a, width(a));
  }

  public int binary(Op op, int a, int b) {
    return folding.binary(op, a, b, TypeRules.binary(op, width(a), width(b)));
  }

  /** An integer conversion to the operand's own width gives the operand. */
  public int convert(Op op, int a, int width) {
    TypeRules.conversion(op, width(a), width);
    return folding.unary(op, a, width);
  }

  public int mux(int condition, int ifTrue, int ifFalse) {
    TypeRules.same(Op.MUX, 1, width(condition));
    TypeRules.same(Op.MUX, width(ifTrue), width(ifFalse));
    return folding.mux(condition, ifTrue, ifFalse);
  }

  public int select(int index, int[] choices) {
    if (choices.length == 0) {
      throw new IllegalArgumentException("SELECT needs a choice");
    }
    for (int choice : choices) {
      TypeRules.same(Op.SELECT, width(choices[0]), width(choice));
    }
    return folding.select(index, choices);
  }

  /**
   * Makes a node like one of another graph, at the current position.
   *
   * @param operands gives this graph's node for each of its operands
   */
  public int copy(Graph source, int node, IntUnaryOperator operands) {
    Op op = source.op(node);
    int width = source.width(node);
    IntUnaryOperator operand = i -> operands.applyAsInt(source.operand(node, i));
    return switch (op.form()) {
      case INPUT -> variable(width, source.soleOwner(node), source.min(node), source.max(node));
      case CONSTANT -> constant(width, source.constantValue(node));
      case UNARY -> unary(op, operand.applyAsInt(0));
      case BINARY, SHIFT, COMPARISON -> binary(op, operand.applyAsInt(0), operand.applyAsInt(1));
      case CONVERSION -> convert(op, operand.applyAsInt(0), width);
      case MUX -> mux(operand.applyAsInt(0), operand.applyAsInt(1), operand.applyAsInt(2));
      case SELECT ->
          select(
              operand.applyAsInt(0),
              IntStream.range(1, source.operandCount(node)).map(operand).toArray());
    };
  }

  public int size() {
    return nodes.size();
  }

  public Op op(int node) {
    return nodes.op(node);
  }

  public int width(int node) {
    return nodes.width(node);
  }

  public int operandCount(int node) {
    return switch (op(node).form()) {
      case INPUT, CONSTANT -> 0;
      case UNARY, CONVERSION -> 1;
      case BINARY, SHIFT, COMPARISON -> 2;
      case MUX -> 3;
      case SELECT -> 1 + choiceLists.get(nodes.field(node, 1)).length;
    };
  }

  public int operand(int node, int index) {
    return index > 0 && op(node) == Op.SELECT
        ? choiceLists.get(nodes.field(node, 1))[index - 1]
        : nodes.field(node, index);
  }

  public boolean isConstant(int node) {
    return op(node) == Op.CONSTANT;
  }

  /** Zero-extended. */
  public long constantValue(int node) {
    if (!isConstant(node)) {
      throw new IllegalArgumentException("Node " + node + " is not a constant");
    }
    return ((long) nodes.field(node, 1) << 32) | Integer.toUnsignedLong(nodes.field(node, 0));
  }

  /** Whether ranges show that a boolean node is true wherever all the conditions are. */
  public boolean implies(List<Integer> conditions, int question) {
    return Assumption.implies(this, conditions, question);
  }

  /** As {@link #max}, wherever all the conditions are true. */
  public long maxGiven(List<Integer> conditions, int node) {
    return Assumption.max(this, conditions, node);
  }

  /** The least value, read as signed; so a boolean's is -1. */
  public long min(int node) {
    return facts(node).min();
  }

  public long max(int node) {
    return facts(node).max();
  }

  /** At width 64, compare this and {@link #unsignedMax} as unsigned. */
  public long unsignedMin(int node) {
    return facts(node).umin();
  }

  public long unsignedMax(int node) {
    return facts(node).umax();
  }

  /** The bits within the node's width that are always clear. */
  public long knownZeros(int node) {
    return facts(node).zeros();
  }

  public long knownOnes(int node) {
    return facts(node).ones();
  }

  /** Where the node was first asked for; empty if no position was set. */
  public String file(int node) {
    return positions.get(nodes.position(node)).file();
  }

  public int line(int node) {
    return positions.get(nodes.position(node)).line();
  }

  /** A party's number, {@link #PUBLIC}, {@link #RANDOM} or {@link #SEVERAL}. */
  public int soleOwner(int node) {
    return nodes.owner(node);
  }

  /** It depends on no secret input. */
  public boolean isPublic(int node) {
    return soleOwner(node) == PUBLIC;
  }

  /** It depends on no secret but this party's; so this holds for a public node. */
  public boolean isOwnedOnlyBy(int node, int party) {
    return isPublic(node) || soleOwner(node) == party;
  }

  /** Every owner, ascending, {@link #RANDOM} too. This walks the graph below the node. */
  public List<Integer> owners(int node) {
    Set<Integer> owners = new TreeSet<>();
    BitSet pending = new BitSet();
    for (int n = node; n >= 0; n = pending.previousSetBit(n - 1)) {
      if (soleOwner(n) == SEVERAL) {
        for (int i = 0; i < operandCount(n); i++) {
          pending.set(operand(n, i));
        }
      } else if (!isPublic(n)) {
        owners.add(soleOwner(n));
      }
    }
    return List.copyOf(owners);
  }

  Facts facts(int node) {
    return isConstant(node)
        ? Facts.constant(width(node), constantValue(node))
        : factTable.load(nodes.factRow(node), width(node));
  }

  /** An operation that no rule folds. With one operand, {@code b} is {@code a} again. */
  int intern(Op op, int width, int a, int b) {
    int found = nodes.find(op, width, a, b, 0);
    if (found != NodeTable.ABSENT) {
      return found;
    }
    Facts facts =
        op == Op.MUL && a == b
            ? Transfer.square(facts(a))
            : Transfer.of(op, width, facts(a), facts(b));
    return add(op, a, b, 0, facts, unite(soleOwner(a), b));
  }

  int internMux(int condition, int ifTrue, int ifFalse) {
    int found = nodes.find(Op.MUX, width(ifTrue), condition, ifTrue, ifFalse);
    if (found != NodeTable.ABSENT) {
      return found;
    }
    Assumption holds = new Assumption(this, condition, true);
    Assumption fails = new Assumption(this, condition, false);
    if (holds.isImpossible() || fails.isImpossible()) {
      return holds.isImpossible() ? ifFalse : ifTrue;
    }
    Facts facts = holds.factsOf(ifTrue).join(fails.factsOf(ifFalse));
    int owner = unite(unite(soleOwner(condition), ifTrue), ifFalse);
    return add(Op.MUX, condition, ifTrue, ifFalse, facts, owner);
  }

  /** Keeps the array. */
  int internSelect(int index, int[] choices) {
    int list = choiceLists.intern(choices);
    int found = nodes.find(Op.SELECT, width(choices[0]), index, list, 0);
    if (found != NodeTable.ABSENT) {
      return found;
    }
    Facts facts = facts(choices[0]);
    int owner = soleOwner(index);
    for (int choice : choices) {
      facts = facts.join(facts(choice));
      owner = unite(owner, choice);
    }
    return add(Op.SELECT, index, list, 0, facts, owner);
  }

  private int add(Op op, int a, int b, int c, Facts facts, int owner) {
    int width = facts.width();
    // Facts are empty only for a value that is never used, such as a quotient by zero.
    return facts.isConstant() || facts.isEmpty()
        ? constant(width, facts.umin())
        : nodes.add(op, width, a, b, c, factTable.store(facts), owner, position());
  }

  private int unite(int owner, int node) {
    int other = soleOwner(node);
    return owner == other || other == PUBLIC ? owner : owner == PUBLIC ? other : SEVERAL;
  }

  private int position() {
    if (hereNumber < 0) {
      hereNumber = positionNumbers.computeIfAbsent(here, unused -> positions.size());
      if (hereNumber == positions.size()) {
        positions.add(here);
      }
    }
    return hereNumber;
  }
}
