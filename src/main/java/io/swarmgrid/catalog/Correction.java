package io.swarmgrid.catalog;

import java.io.Serializable;
import java.util.Map;

/**
 * A mended fault in a built-in algorithm, problem or indicator. The results that it may have spoilt
 * get new names, so that stored ones are set aside and nothing is deleted. All others keep theirs.
 *
 * @param subject the name of what was corrected
 * @param revision counts all corrections from 1, in the order of their release
 * @param reason what was wrong, as users are told
 * @param scope where results may have been wrong; it is part of their names, and must never change
 */
public record Correction(String subject, int revision, Spoilt spoilt, String reason, Scope scope)
    implements Serializable {
  /** What the fault touched. */
  public enum Spoilt {
    /** The search or the objectives. */
    RUNS,
    /** An indicator or a true front, and with them any run that stopped at a target by them. */
    SCORES
  }

  /** Tells whether a use of the subject was exposed to the fault. */
  public interface Scope extends Serializable {
    /** Takes all the subject's parameters, and what is known of the problem. */
    boolean covers(Map<String, String> parameters, int objectives, boolean constrained);
  }

  /** Returns what stands for this in a run's identity, or in the conventions of a score. */
  public String tag() {
    return subject + "@" + revision;
  }
}
