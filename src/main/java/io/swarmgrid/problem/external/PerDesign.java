package io.swarmgrid.problem.external;

import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * How a program that is started for each design gets that design, and where it leaves its answer.
 *
 * @param words one for each word of the command
 * @param templates by the names of their files
 * @param input the file that it gets on standard input; null for none
 * @param sources one for each objective, constraint and output, in that order
 * @param keptBytes the most that the kept folders of one run may hold
 */
public record PerDesign(
    List<Template> words,
    SortedMap<String, Template> templates,
    @Nullable String input,
    List<AnswerSource> sources,
    Keep keep,
    long keptBytes)
    implements Serializable {
  /** Which evaluations' folders are kept. */
  public enum Keep {
    FAILED,
    ALL,
    NONE
  }
}
