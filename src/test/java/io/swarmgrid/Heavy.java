package io.swarmgrid;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks tests that take minutes or need hundreds of megabytes of jars, which only .ci/run runs. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@EnabledIfSystemProperty(
    named = "swarmgrid.heavy",
    matches = "true",
    disabledReason = "left to .ci/run")
public @interface Heavy {}
