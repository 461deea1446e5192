package org.haccle4j.internal.harpoon.tree;

/**
 * What a JDK model cannot say in plain Java. A model calls the native method of this name, in camel
 * case, on {@code haccle.Intrinsics}. Unless said otherwise, one is a pure function of primitives
 * that never throws, and has the result type of its namesake in the JDK.
 */
public enum Intrinsic {
  /** On int or long, as are the next 2; the result is an int. */
  BIT_COUNT,
  LEADING_ZEROS,
  TRAILING_ZEROS,
  /** On two ints or two longs, as are the next 2. The model checks for a zero divisor. */
  DIVIDE_UNSIGNED,
  REMAINDER_UNSIGNED,
  LESS_UNSIGNED,
  /** On float or double, as are the rest up to TO_BITS. */
  SQRT,
  FLOOR,
  CEIL,
  RINT,
  ROUND,
  ABS,
  MIN,
  MAX,
  /** With the canonical NaN. */
  TO_BITS,
  /** On int or long. */
  FROM_BITS,
  /**
   * {@code (T[] like, int length)}: as {@link Expr.NewArray}, of the run-time type of the first.
   */
  NEW_ARRAY_LIKE,
  /**
   * {@code (Object message)}, void: an exception's message, which is dropped. A secret in it is a
   * warning.
   */
  EXCEPTION_MESSAGE,
  /** {@code (String what, String advice)}, both literals, void: an error if staging reaches it. */
  REFUSE,
  /** {@code (int value)}, int: the value, which sets a size and so must not be secret. */
  PUBLIC_SIZE,
  /**
   * On int or long: a constant that no run's value is below. It follows from the program alone, so
   * it is public whatever the operand.
   */
  LOWEST,
  /** As {@link #LOWEST}, from above. */
  HIGHEST,
  /**
   * Void: the model vouches that the JVM's own checks pass in the rest of this method, though not
   * in what it calls. They are left out, and so are no possible faults.
   */
  UNCHECKED,
  /** Object: what a place holds before it has an item. Unlike null, no run uses it. */
  VACANT,
  /** {@code (int length)}: an {@code Object[]} of {@link #VACANT}. */
  VACANCIES,
  /** {@code (Object item)}: the item. The model vouches that it is not {@link #VACANT}. */
  OCCUPIED,
  /** {@code (Object item)}: the item, which the model has tested for null on this path. */
  NOT_NULL,
  /** Object: what a sort that threw leaves in an array. It is an error if staging reads it. */
  SCRAMBLED,
  /** Boolean: whether a handler may await an exception. Only a refusal may depend on it. */
  IS_HANDLED,
  /**
   * {@code (String what)}, a literal, void: it is an error if the rest of this call changes an
   * object that exists now.
   */
  PURE,
  /**
   * {@code (String what, String advice)}, both literals, void: a fault that no handler sees, for a
   * run whose result on the JVM cannot be known.
   */
  GIVE_UP,
  /**
   * {@code (Object array)}, int: a public number that no run's length is above. As for {@link
   * #HIGHEST}, a model must do the same with any such number.
   */
  CAPACITY,
  /** {@code (char[] array, int index)}: the cell, or 0 past the length. The index is 0 or more. */
  CHAR_OR_ZERO,
  /**
   * {@code (Object array, int length)}: an array with the same cells and this length, which may be
   * secret. The model vouches that nothing else uses the argument, that the length lies within it,
   * and that its primitive cells from there on are zero.
   */
  PREFIX,

  // These work on a haccle.Exact: a decimal of any width, and the scale that it shows. That is
  // zero in a result, and only the two that name it read or set it. The models check divisors.

  /** {@code (long)}, or {@code (long[])} in two's complement with the lowest word first. */
  EXACT_OF,
  /** Boolean: whether these are constants that {@link #EXACT_PARSE} takes. */
  EXACT_PARSES,
  /**
   * {@code (String, int radix)} or {@code (double, boolean isShortest)}: the number, with its
   * scale, that {@link ExactConstants} gives.
   */
  EXACT_PARSE,
  EXACT_SCALE,
  EXACT_WITH_SCALE,
  /** An int, -1, 0 or 1, as is the next. */
  EXACT_SIGN,
  EXACT_COMPARE,
  EXACT_ADD,
  EXACT_SUBTRACT,
  EXACT_MULTIPLY,
  EXACT_MIN,
  EXACT_MAX,
  EXACT_ABS,
  /** {@code (x, int n)}, where n is not negative. */
  EXACT_POWER,
  /** {@code (x, int scale, int mode)}: rounded by the ordinal of a RoundingMode. */
  EXACT_ROUND,
  /** {@code (x, y, int scale, int mode)}: the quotient, rounded likewise. */
  EXACT_DIVIDE,
  /** With the sign of the dividend. */
  EXACT_REMAINDER,
  /** Boolean: true only if the digits of its inverse end, and so of every quotient by it. */
  EXACT_DIVIDES_TENS,
  /** Of such a number. */
  EXACT_INVERSE,
  /** {@code (x, int n)}: x times ten to the n. */
  EXACT_TIMES_TEN,
  /** Int: the n with {@code 10^(n-1) <= |x| < 10^n}; any for zero. */
  EXACT_MAGNITUDE,
  /** {@code (x, int floor)}, int: the least scale from the floor on that loses no digit. */
  EXACT_LEAST_SCALE,
  /** {@code (x, least, most)}: x. The model vouches that it lies between the two. */
  EXACT_WITHIN,
  /** {@code (int n)}: n, in the range that the tests on the way here have left it. */
  EXACT_COUNT,
  /** Long: the lowest bits. This and the next 9 first round their operands towards zero. */
  EXACT_LOW,
  /** A {@code long[]} of public length, as {@link #EXACT_OF} takes it. */
  EXACT_WORDS,
  /** Int, public: no run's magnitude has more bits. */
  EXACT_MOST_BITS,
  /** {@code (x, int n)}: x times two to the n, rounded down. */
  EXACT_TIMES_TWO,
  /** As BigInteger has it, as are the next 5. */
  EXACT_MOD,
  EXACT_AND,
  EXACT_OR,
  EXACT_XOR,
  EXACT_BIT_LENGTH,
  EXACT_BIT_COUNT,

  /**
   * {@code (long value, long least, long most)}, long: the value, which the model vouches to lie in
   * this range, unless its run has faulted. It then takes no more bits than the range needs.
   */
  WITHIN,
  /**
   * {@code (int value)}, boolean: whether a secret may decide it. The answer is public, and a model
   * must give the same result either way.
   */
  IS_SECRET,
  /**
   * {@code (int count)}: the count. If it is small, the loops in the rest of this method are
   * unrolled and its arrays are no columns, so that each cell keeps its own range.
   */
  UNROLLED,
  /**
   * {@code (String text, String what, String advice)}, the last two literals: a string that depends
   * on what the text does. It can be printed or be a message, and it is an error to read it.
   */
  UNREADABLE,
  /**
   * {@code (Object[] array, int index)}: the item. Past the length it is {@link #VACANT} or any
   * other, which no run may use. The index is 0 or more.
   */
  ITEM_OR_VACANT,
  /** As {@link #VACANCIES}, but a {@code String[]}. */
  VACANT_TEXTS,
  /**
   * {@code (String text)}, boolean, public: false if a {@code +} made it that nothing has read so
   * far, or if it is {@link #UNREADABLE}.
   */
  HAS_CHARS,
  /** As {@link #UNREADABLE}, where only the stager knows whether it gets here. */
  UNREADABLE_IF_STAGED,
  /**
   * {@code (char[] pattern, Object[] arguments, boolean hasLocale)}: the steps of a format, as
   * {@code haccle.Formatting} reads them. It refuses a pattern that is no constant or may throw.
   */
  FORMAT_PLAN,
  /**
   * {@code (char[] pattern, int flags)}, int: the number of groups. This and the next 5 refuse a
   * pattern that is no constant, and give arrays of public length.
   */
  PATTERN_GROUPS,
  /** {@code (…, char[] name)}, int: that group's number, or -1. */
  PATTERN_GROUP,
  /** {@code (…, char[] text)}, int, public: no run has more matches. */
  PATTERN_MATCHES,
  /** {@code (…, char[] text, int reach, int from)}: each group's start and end in one match. */
  PATTERN_MATCH,
  /** {@code (…, char[] text, int limit)}: the count, then each piece's start, length and room. */
  PATTERN_SPLIT,
  /**
   * {@code (…, char[] text, char[] replacement, boolean isForAll)}: the room that the result needs,
   * then each char that it may have, and whether it does.
   */
  PATTERN_REPLACE,
  /** On int: as {@link #HIGHEST}, for the runs that have passed the tests on the way here. */
  HIGHEST_HERE;

  public boolean isPattern() {
    return name().startsWith("PATTERN_");
  }

  public boolean isExact() {
    return name().startsWith("EXACT_");
  }
}
