package io.swarmgrid.job;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.points.PointFile;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which of a file's columns are maximised, as its numbers are written. */
public final class FileSenses {
  private FileSenses() {}

  /**
   * Returns the senses of a file: as its header defines them, and otherwise the usual ones.
   *
   * @param minimized whether the user says that maximised objectives are negated; null if neither
   * @param cure how to say so, or the opposite: it gets true for the first
   */
  public static Senses of(
      PointFile file,
      Senses usual,
      @Nullable Boolean minimized,
      Function<Boolean, String> cure,
      Consumer<String> warnings) {
    Senses none = new Senses(new boolean[usual.maximized().length]);
    Optional<PointFile.Declared> declared = file.declared();
    boolean[] defined = declared.map(PointFile.Declared::maximized).orElse(null);
    if (minimized != null) {
      return minimized ? none : usual.any() || defined == null ? usual : new Senses(defined);
    } else if (defined == null) {
      return usual;
    }
    Senses senses = new Senses(defined);
    int line = file.first().map(PointFile.Line::number).orElse(1);
    Consumer<String> warn = text -> warnings.accept(InputException.at(file.name(), line, text));
    if (senses.any() && declared.orElseThrow().perhapsNegated()) {
      warn.accept(
          "the header says Maximize, but the fronts that come with MOEA Framework look like this"
              + " one and hold negated values, so it is read as those. If these are the maximised"
              + " values themselves, "
              + cure.apply(false)
              + ".");
      return none;
    } else if (senses.any() && isNegative(file, defined)) {
      warn.accept(
          "these values are maximised, as the header says, though all are negative. If they are"
              + " negated, "
              + cure.apply(true)
              + ".");
    } else if (!senses.any() && usual.any()) {
      warn.accept(
          "the header minimises every objective, so the maximised ones are read as negated. If they"
              + " are not, "
              + cure.apply(false)
              + ".");
    }
    return senses;
  }

  private static boolean isNegative(PointFile file, boolean[] maximized) {
    return file.first().isPresent()
        && file.lines().stream()
            .allMatch(
                line ->
                    IntStream.range(0, maximized.length)
                        .allMatch(m -> !maximized[m] || line.values()[m] < 0));
  }

  /** Returns the cure on a command line. */
  public static String option(boolean negated) {
    return negated ? "add --minimized" : "add --no-minimized";
  }

  /** Returns the cure for a file that no option speaks of. */
  public static String edit(boolean negated) {
    return negated ? "write Minimize in the header" : "remove the header";
  }
}
