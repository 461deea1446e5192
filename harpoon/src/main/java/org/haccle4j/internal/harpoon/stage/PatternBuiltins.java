package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.regex.Logic;
import org.haccle4j.internal.harpoon.regex.Pieces;
import org.haccle4j.internal.harpoon.regex.Regex;
import org.haccle4j.internal.harpoon.regex.RegexRefusal;
import org.haccle4j.internal.harpoon.regex.Subject;
import org.haccle4j.internal.harpoon.regex.Substitution;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/** The intrinsics behind regular expressions. */
record PatternBuiltins(Machine machine, List<Value> arguments) {
  private static final Type.ArrayType INTS = new Type.ArrayType(Type.Primitive.INT);

  /** By the numbers that the model of Matcher gives them. */
  private static final List<Regex.Reach> REACHES =
      List.of(Regex.Reach.WHOLE, Regex.Reach.PREFIX, Regex.Reach.FIRST);

  Value apply(Intrinsic intrinsic) {
    try {
      Regex regex = new Regex(constantText(0), constant(number(1)));
      return switch (intrinsic) {
        case PATTERN_GROUPS -> Num.ofInt(regex.groups());
        case PATTERN_GROUP -> Num.ofInt(regex.group(constantText(2)));
        case PATTERN_MATCHES ->
            Num.ofInt(regex.mostMatches(machine.elements.capacity((Ref) arguments.get(2))));
        case PATTERN_MATCH ->
            array(regex.match(subject(), REACHES.get(constant(number(3))), number(4)));
        case PATTERN_SPLIT -> pieces(Pieces.of(regex, subject(), number(3)));
        default ->
            cells(new Substitution<>(regex, subject(), constantText(3), constant(number(4)) != 0));
      };
    } catch (RegexRefusal refusal) {
      throw Stop.unsupported(machine.wires.site, refusal.what(), refusal.advice());
    }
  }

  private Value pieces(Pieces<Num> cut) {
    List<Num> numbers = new ArrayList<>(List.of(cut.count()));
    for (Pieces.Stretch<Num> piece : cut.pieces()) {
      Num length = machine.wires.binary(Op.SUB, piece.to(), piece.from());
      numbers.add(piece.from());
      numbers.add(
          machine.wires.and(
              length, Num.ofInt(2 * Integer.highestOneBit(piece.capacity() | 1) - 1)));
      numbers.add(Num.ofInt(piece.capacity()));
    }
    return array(numbers);
  }

  private Value cells(Substitution<Num> made) {
    List<Num> numbers = new ArrayList<>(List.of(Num.ofInt(made.capacity())));
    for (Substitution.Offer<Num> cell : made.cells()) {
      numbers.add(cell.letter());
      numbers.add(machine.wires.resize(cell.isKept(), Integer.SIZE, false));
    }
    return array(numbers);
  }

  private Value array(List<Num> numbers) {
    return machine.elements.of(INTS, List.copyOf(numbers));
  }

  private Subject<Num> subject() {
    Ref chars = (Ref) arguments.get(2);
    return new Subject<>(new OnWires(machine), letters(chars), machine.elements.length(chars));
  }

  private List<Num> letters(Ref chars) {
    return IntStream.range(0, machine.elements.capacity(chars))
        .mapToObj(i -> (Num) machine.elements.padded(chars, Num.ofInt(i)))
        .map(letter -> machine.wires.resize(letter, Integer.SIZE, false))
        .toList();
  }

  private String constantText(int position) {
    Ref chars = (Ref) arguments.get(position);
    StringBuilder text = new StringBuilder();
    for (Num letter : letters(chars).subList(0, constant(machine.elements.length(chars)))) {
      text.append((char) constant(letter));
    }
    return text.toString();
  }

  private int constant(Num value) {
    if (value.isSecret() && !value.isConstant()) {
      throw Stop.unsupported(
          machine.wires.site,
          "A pattern or a replacement that depends on a secret",
          "Use a constant, or indexOf and replace.");
    }
    return Stop.unlessFixed(value, machine.wires.site, "a pattern");
  }

  private Num number(int position) {
    return (Num) arguments.get(position);
  }

  private record OnWires(Machine machine) implements Logic<Num> {
    @Override
    public Num truth(boolean value) {
      return Num.of(value);
    }

    @Override
    public Num number(int value) {
      return Num.ofInt(value);
    }

    @Override
    public Num and(Num a, Num b) {
      return wires().and(a, b);
    }

    @Override
    public Num xor(Num a, Num b) {
      return wires().xor(a, b);
    }

    @Override
    public Num not(Num a) {
      return wires().not(a);
    }

    @Override
    public Num or(Num a, Num b) {
      return wires().or(a, b);
    }

    @Override
    public Num choose(Num condition, Num ifTrue, Num ifFalse) {
      return (Num) wires().choose(condition, ifTrue, ifFalse);
    }

    @Override
    public Num less(Num a, Num b) {
      return wires().binary(Op.LT, a, b);
    }

    @Override
    public Num bit(Num number, int position) {
      return wires().bit(number, position);
    }

    @Override
    public boolean isNever(Num condition) {
      return condition.is(0);
    }

    @Override
    public int highest(Num number) {
      return (int) machine.wires.max(number);
    }

    /** Each operation counts against the limits of staging. */
    private Wires wires() {
      machine.budget.spend(1);
      return machine.wires;
    }
  }
}
