package io.swarmgrid.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;

import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualNullSafe;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.IsNull;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Not;
import org.apache.spark.sql.sources.Or;
import org.apache.spark.sql.sources.StringContains;
import org.apache.spark.sql.sources.StringEndsWith;
import org.apache.spark.sql.sources.StringStartsWith;

/** Turns the filters that Spark offers a table back into conditions on columns. */
final class Conditions {
  private Conditions() {}

  /**
   * Returns a condition that means exactly the same, if there is one. {@code IsNotNull} has none
   * here, because Spark adds it to every join and it would spare nothing.
   */
  static Optional<Column> of(Filter filter) {
    if (filter instanceof And and) {
      return both(and.left(), and.right(), Column::and);
    } else if (filter instanceof Or or) {
      return both(or.left(), or.right(), Column::or);
    } else if (filter instanceof Not not) {
      return of(not.child()).map(condition -> not(condition));
    } else if (filter instanceof EqualTo is) {
      return Optional.of(col(is.attribute()).equalTo(is.value()));
    } else if (filter instanceof EqualNullSafe is) {
      return Optional.of(col(is.attribute()).eqNullSafe(is.value()));
    } else if (filter instanceof LessThan is) {
      return Optional.of(col(is.attribute()).lt(is.value()));
    } else if (filter instanceof LessThanOrEqual is) {
      return Optional.of(col(is.attribute()).leq(is.value()));
    } else if (filter instanceof GreaterThan is) {
      return Optional.of(col(is.attribute()).gt(is.value()));
    } else if (filter instanceof GreaterThanOrEqual is) {
      return Optional.of(col(is.attribute()).geq(is.value()));
    } else if (filter instanceof In is) {
      return Optional.of(col(is.attribute()).isin(is.values()));
    } else if (filter instanceof IsNull is) {
      return Optional.of(col(is.attribute()).isNull());
    } else if (filter instanceof StringStartsWith is) {
      return Optional.of(col(is.attribute()).startsWith(is.value()));
    } else if (filter instanceof StringEndsWith is) {
      return Optional.of(col(is.attribute()).endsWith(is.value()));
    } else if (filter instanceof StringContains is) {
      return Optional.of(col(is.attribute()).contains(is.value()));
    }
    return Optional.empty();
  }

  private static Optional<Column> both(Filter left, Filter right, BinaryOperator<Column> join) {
    return of(left).flatMap(first -> of(right).map(second -> join.apply(first, second)));
  }
}
