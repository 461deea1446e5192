package org.haccle4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that integer inputs fit fewer bits than their type. Arithmetic stays that of Java; the
 * compiler uses the range to make the circuit smaller. A {@code BigInteger} input needs it, and may
 * pass 64 bits.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface IntWidth {
  /** The number of bits. */
  int value();

  /** Whether the bits are read as two's complement, or else as a number from 0. */
  boolean signed() default true;
}
