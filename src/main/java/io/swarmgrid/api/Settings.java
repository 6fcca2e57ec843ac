package io.swarmgrid.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The parameters that a job gives an algorithm or problem. Asking for one declares it: its name,
 * default, range and description are what {@code swarmgrid list} shows and what jobs are checked
 * against. Ask for each in the constructor.
 *
 * <p>A value equal to its default is no part of a run's identity, so adding a parameter keeps
 * stored runs valid.
 *
 * <p>Swarmgrid implements this interface, and later releases may add to it.
 */
public interface Settings {
  /** Returns a whole number from {@code min} to {@code max}. */
  int integer(String name, int fallback, int min, int max, String description);

  /** Returns a number from {@code min} to {@code max}. */
  double real(String name, double fallback, double min, double max, String description);

  /** Returns a number from {@code min} to {@code max}, if the job gives one. */
  OptionalDouble optionalReal(String name, double min, double max, String description);

  /** Returns a switch. */
  boolean flag(String name, boolean fallback, String description);

  /** Returns one of several words. */
  String choice(String name, String fallback, List<String> options, String description);

  /** Returns whether the job gives a parameter. */
  boolean given(String name);

  /** Returns an exception to throw, which refuses the job at the line of a parameter. */
  RuntimeException refuse(String name, String reason);
}
