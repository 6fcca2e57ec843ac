package io.swarmgrid.spark;

import io.swarmgrid.study.Diagnosis;
import io.swarmgrid.text.InputException;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** What went wrong with a study, in the words that the command would use. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StudyException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Does some work, and explains its failure. */
  static <T> T explaining(SparkSession spark, Callable<T> work) {
    try {
      return work.call();
    } catch (StudyException e) {
      throw e;
    } catch (Exception e) {
      throw new StudyException(Diagnosis.of(e, () -> Host.hadoop(spark), ""), e);
    }
  }

  /** Returns whether the mistake is in a job, a query or a name, and not in the system. */
  public boolean isInputError() {
    return getCause() instanceof InputException;
  }
}
