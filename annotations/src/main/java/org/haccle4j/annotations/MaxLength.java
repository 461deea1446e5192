package org.haccle4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Hides the length of an input's strings, arrays, lists, sets or maps. Only the most is public, and
 * every run costs as much as one at that length.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface MaxLength {
  /** The most elements in each dimension; -1 leaves the length of one public. */
  int[] value();
}
