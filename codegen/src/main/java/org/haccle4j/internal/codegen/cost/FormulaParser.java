package org.haccle4j.internal.codegen.cost;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** Reads numbers, names, {@code + - * /}, comparisons that give 0 or 1, and a few functions. */
final class FormulaParser {
  private static final int LONGEST = 400;

  /** Of brackets, calls and signs. It bounds how deep parsing and evaluation recurse. */
  private static final int DEEPEST = 32;

  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|[<>=]=|\\S");

  /** From the loosest binding to the tightest. */
  private static final List<Map<String, DoubleBinaryOperator>> OPERATORS =
      List.of(
          Map.of(
              "<", (a, b) -> a < b ? 1 : 0,
              "<=", (a, b) -> a <= b ? 1 : 0,
              ">", (a, b) -> a > b ? 1 : 0,
              ">=", (a, b) -> a >= b ? 1 : 0,
              "==", (a, b) -> a == b ? 1 : 0),
          Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b),
          Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b));

  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.of("ceil", Math::ceil, "floor", Math::floor, "log2", FormulaParser::log2);
  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of("min", Math::min, "max", Math::max, "pow", StrictMath::pow);

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();
  private final Set<String> mentioned;
  private int depth;

  private FormulaParser(String text, Set<String> mentioned) {
    this.text = text;
    this.mentioned = mentioned;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  /** Adds the names that the formula reads to {@code mentioned}. */
  static Formula parse(String text, Set<String> mentioned) {
    if (text.length() > LONGEST) {
      throw new BadCostModel(
          "a formula has at most " + LONGEST + " characters. Make a part of it a parameter.");
    }
    FormulaParser parser = new FormulaParser(text, mentioned);
    Formula formula = parser.level(0);
    if (!parser.tokens.isEmpty()) {
      throw parser.expected("an operator");
    }
    return formula;
  }

  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  private Formula level(int level) {
    if (level == OPERATORS.size()) {
      return nestedOperand();
    }
    Formula first = level(level + 1);
    List<DoubleBinaryOperator> operators = new ArrayList<>();
    List<Formula> operands = new ArrayList<>();
    while (OPERATORS.get(level).containsKey(next())) {
      operators.add(Objects.requireNonNull(OPERATORS.get(level).get(tokens.remove())));
      operands.add(level(level + 1));
    }
    if (operators.isEmpty()) {
      return first;
    }
    return names -> {
      double value = first.evaluate(names);
      for (int i = 0; i < operators.size(); i++) {
        value = operators.get(i).applyAsDouble(value, operands.get(i).evaluate(names));
      }
      return value;
    };
  }

  private Formula nestedOperand() {
    if (depth++ > DEEPEST) {
      throw new BadCostModel(
          "a formula is nested at most " + DEEPEST + " deep. Make a part of it a parameter.");
    }
    Formula operand = operand();
    depth--;
    return operand;
  }

  private Formula operand() {
    if (take("-")) {
      Formula negated = nestedOperand();
      return names -> -negated.evaluate(names);
    }
    if (take("(")) {
      return upTo(")");
    }
    if (NUMBER.matcher(next()).matches()) {
      double value = Double.parseDouble(tokens.remove());
      return names -> value;
    }
    if (!isName(next())) {
      throw expected("a number or a name");
    }
    String name = tokens.remove();
    if (take("(")) {
      return call(name);
    }
    mentioned.add(name);
    return names -> names.applyAsDouble(name);
  }

  private Formula call(String name) {
    DoubleUnaryOperator ofOne = OF_ONE.get(name);
    if (ofOne != null) {
      Formula argument = upTo(")");
      return names -> ofOne.applyAsDouble(argument.evaluate(names));
    }
    DoubleBinaryOperator ofTwo = OF_TWO.get(name);
    if (ofTwo != null) {
      return binary(ofTwo, upTo(","), upTo(")"));
    }
    if (!name.equals("if")) {
      throw new BadCostModel(
          name + " is not a function. Choose from ceil, floor, if, log2, max, min, pow.");
    }
    Formula condition = upTo(",");
    Formula ifSet = upTo(",");
    Formula ifZero = upTo(")");
    return names -> (condition.evaluate(names) != 0 ? ifSet : ifZero).evaluate(names);
  }

  private static Formula binary(DoubleBinaryOperator operator, Formula left, Formula right) {
    return names -> operator.applyAsDouble(left.evaluate(names), right.evaluate(names));
  }

  /** Exact for powers of two, so that rounding up does not add one. */
  private static double log2(double value) {
    int exponent = Math.getExponent(value);
    return exponent + StrictMath.log(Math.scalb(value, -exponent)) / StrictMath.log(2);
  }

  private Formula upTo(String end) {
    Formula formula = level(0);
    if (!take(end)) {
      throw expected("\"" + end + "\"");
    }
    return formula;
  }

  private String next() {
    return Objects.requireNonNullElse(tokens.peek(), "");
  }

  private boolean take(String token) {
    return next().equals(token) && tokens.poll() != null;
  }

  private BadCostModel expected(String what) {
    String place = tokens.isEmpty() ? "at its end" : "before \"" + next() + "\"";
    return new BadCostModel("\"" + text + "\" needs " + what + " " + place + ".");
  }
}
