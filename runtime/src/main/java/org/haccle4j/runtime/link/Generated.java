package org.haccle4j.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a facade and the records in it. Coverage tools such as JaCoCo skip a class whose class file
 * has an annotation of this simple name; the JDK's own does not reach the class file.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {}
