package org.haccle4j.internal.harpoon.boundary;

import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * A JDK class that crosses the boundary as its parts: a {@code LocalDate} as its {@code epochDay}.
 * In the circuit, a model's {@code of} makes the value, and its method of each part's name takes it
 * apart.
 */
public enum Adapter {
  /** {@code present}, and a {@code value} that is zero without it; so are the next three. */
  OPTIONAL("java.util.Optional", "OptionalParts"),
  OPTIONAL_INT("java.util.OptionalInt", "OptionalIntParts"),
  OPTIONAL_LONG("java.util.OptionalLong", "OptionalLongParts"),
  OPTIONAL_DOUBLE("java.util.OptionalDouble", "OptionalDoubleParts"),
  /** {@code high} and {@code low}. */
  UUID("java.util.UUID", "UuidParts"),
  /** {@code epochDay}. */
  DATE("java.time.LocalDate", "DateParts"),
  /** {@code seconds} and {@code nanos}, as has the next. */
  INSTANT("java.time.Instant", "InstantParts"),
  DURATION("java.time.Duration", "DurationParts"),
  /**
   * {@code words}, a {@code long[]} of two's complement with the lowest first. An input's constants
   * are its bits, and 1 if it is signed or else 0.
   */
  INTEGER("java.math.BigInteger", "IntegerParts"),
  /**
   * The {@code words} of the unscaled value, and in a result its {@code scale}. An input's
   * constants are its precision and scale.
   */
  DECIMAL("java.math.BigDecimal", "DecimalParts"),
  /** One part with no name: the list of its items, in order. */
  SET("java.util.Set", "SetParts"),
  /** One part with no name: the list of its entries, in order. */
  MAP("java.util.Map", "MapParts"),
  /** {@code key} and {@code value}. */
  ENTRY("java.util.Map$Entry", "EntryParts");

  private final String className;
  private final String model;

  Adapter(String className, String model) {
    this.className = className;
    this.model = "haccle." + model;
  }

  /** Null if the class of this binary name has none. */
  public static @Nullable Adapter of(String className) {
    for (Adapter adapter : values()) {
      if (adapter.className.equals(className)) {
        return adapter;
      }
    }
    return null;
  }

  public Type.ClassType type() {
    return new Type.ClassType(className);
  }

  /** The binary name of the model class that makes values and takes them apart. */
  public String model() {
    return model;
  }

  public boolean isOptional() {
    return compareTo(OPTIONAL_DOUBLE) <= 0;
  }

  /** Whether people take it for one value, as a date, and not for a holder of other values. */
  public boolean isScalar() {
    return compareTo(UUID) >= 0 && compareTo(DECIMAL) <= 0;
  }

  /** The model's method that takes an input's parts and then its constants. */
  public MethodDef maker(Program program) {
    return method(program, "of");
  }

  /** The model's method that gives this part of a result. */
  public MethodDef getter(Program program, Form.Named part) {
    return method(program, part.name().isEmpty() ? "items" : part.name());
  }

  private MethodDef method(Program program, String name) {
    return program.methods().values().stream()
        .filter(method -> method.id().owner().equals(model) && method.id().name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(model + " has no method " + name));
  }
}
