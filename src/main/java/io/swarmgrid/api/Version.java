package io.swarmgrid.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The declared version of a plug-in class. A change to the plug-in's jar already sets its stored
 * runs aside; change this as well when something outside the jar changes its results.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Version {
  /** Returns any text that names the version. */
  String value();
}
