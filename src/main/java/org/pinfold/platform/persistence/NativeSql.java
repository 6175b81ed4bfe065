package org.pinfold.platform.persistence;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks code that uses native SQL in place of JPQL. {@code ArchitectureTest} allows it nowhere
 * else.
 */
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.CLASS)
public @interface NativeSql {
  /** The race that it guards, or the measured hot path that needs it. */
  String value();
}
