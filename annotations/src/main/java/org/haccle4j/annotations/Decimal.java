package org.haccle4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the digits of a {@code BigDecimal} input, as a database column states them. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface Decimal {
  /** The most digits in all. */
  int precision();

  /** The digits after the point. An input must have just this scale, since 5 is not 5.00. */
  int scale();
}
