package io.swarmgrid.catalog;

import io.swarmgrid.api.Settings;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The settings that every entry gets, with what only built-in entries and adapters need. */
public interface OpenSettings extends Settings {
  /** Returns the names that the job gives, as it spells them. */
  Set<String> names();

  /**
   * Returns a value as text; empty if it has none.
   *
   * @param canonical gives equal values one spelling, or throws an input error
   */
  String text(Parameter parameter, UnaryOperator<String> canonical);

  /** Leaves a declared parameter out of the identity, because it has no effect on this entry. */
  void ignore(String name);
}
