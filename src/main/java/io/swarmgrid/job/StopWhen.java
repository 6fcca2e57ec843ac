package io.swarmgrid.job;

import io.swarmgrid.text.Numbers;
import java.io.Serializable;
import java.util.StringJoiner;

/**
 * When a run ends before its budget does, with its result.
 *
 * @param stalled after so many evaluations without a gain; 0 for never
 * @param gain the share of the hypervolume that those evaluations must add
 * @param seconds after so much time spent evaluating; infinite for never
 */
public record StopWhen(long stalled, double gain, double seconds) implements Serializable {
  public static final StopWhen NEVER = new StopWhen(0, 0, Double.POSITIVE_INFINITY);

  public boolean isNever() {
    return equals(NEVER);
  }

  /** Returns the rule in words. */
  public String describe() {
    StringJoiner text = new StringJoiner(", or ", "stop ", "");
    if (stalled > 0) {
      text.add(
          "when %s add at most %s%% to the hypervolume"
              .formatted(Numbers.count(stalled, "evaluation"), Numbers.rounded(100 * gain, 6)));
    }
    if (Double.isFinite(seconds)) {
      text.add("after " + Numbers.duration(seconds) + " of evaluating");
    }
    return text.toString();
  }
}
