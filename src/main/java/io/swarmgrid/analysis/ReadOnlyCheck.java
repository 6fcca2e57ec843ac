package io.swarmgrid.analysis;

import io.swarmgrid.store.Rows;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.jspecify.annotations.Nullable;

/**
 * Checks a parsed statement against a list of what is allowed. This must precede Spark's analysis,
 * which already executes some statements. Nodes are known by name, because each release of Spark
 * has different classes.
 */
final class ReadOnlyCheck {
  private static final Set<String> QUERY_NODES =
      Set.of(
          "Aggregate",
          "AsOfJoin",
          "Distinct",
          "Except",
          "Filter",
          "Generate",
          "GlobalLimit",
          "Intersect",
          "Join",
          "LateralJoin",
          "LimitAll",
          "LocalLimit",
          "LocalRelation",
          "NearestByJoin",
          "Offset",
          "OneRowRelation",
          "PipeOperator",
          "Pivot",
          "Project",
          "RebalancePartitions",
          "Repartition",
          "RepartitionByExpression",
          "ResolvedInlineTable",
          "Sample",
          "Sort",
          "SubqueryAlias",
          "Union",
          "Unpivot",
          "UnresolvedBinBy",
          "UnresolvedHaving",
          "UnresolvedHint",
          "UnresolvedInlineTable",
          "UnresolvedQualify",
          "UnresolvedRelation",
          "UnresolvedSubqueryColumnAliases",
          "UnresolvedTVFAliases",
          "UnresolvedTableValuedFunction",
          "UnresolvedWith",
          "WithWindowDefinition");

  /** EXPLAIN, DESCRIBE and SHOW, and the names of what they describe. */
  private static final Pattern DESCRIPTIONS =
      Pattern.compile(
          "ExplainCommand|(Describe|Show)\\w+|CurrentNamespace\\$|Unresolved(Table|View|TableOrView|Namespace|FunctionName|Identifier)");

  /** These call any static method of Java. */
  private static final Set<String> REFLECTION = Set.of("reflect", "try_reflect", "java_method");

  private ReadOnlyCheck() {}

  /**
   * Something that a statement may not do.
   *
   * @param line where it stands, counted from 1
   */
  record Violation(int line, String reason) {}

  /** Visits every field of a plan, since subqueries and explained plans are not its children. */
  static Optional<Violation> firstViolation(LogicalPlan plan) {
    Deque<Object> waiting = new ArrayDeque<>(List.of(plan));
    while (!waiting.isEmpty()) {
      Object next = waiting.pop();
      Optional<String> reason = whyForbidden(next);
      if (reason.isPresent()) {
        scala.Option<Object> line = ((TreeNode<?>) next).origin().line();
        return Optional.of(
            new Violation(line.isDefined() ? (Integer) line.get() : 1, reason.get()));
      }
      for (scala.collection.Iterator<?> parts = partsOf(next); parts != null && parts.hasNext(); ) {
        Optional.ofNullable(parts.next()).ifPresent(waiting::push);
      }
    }
    return Optional.empty();
  }

  private static scala.collection.@Nullable Iterator<?> partsOf(Object value) {
    return value instanceof scala.collection.Iterable<?> items
        ? items.iterator()
        : value instanceof scala.Product fields ? fields.productIterator() : null;
  }

  private static Optional<String> whyForbidden(Object node) {
    String name = node.getClass().getSimpleName();
    if (node instanceof TreeNode && name.endsWith("WithUnresolvedIdentifier")) {
      return Optional.of("IDENTIFIER hides what a statement does. Write the name itself.");
    } else if (node instanceof UnresolvedFunction function) {
      List<String> parts = Rows.list(function.productElement(0));
      String called = parts.get(parts.size() - 1).toLowerCase(Locale.ROOT);
      return REFLECTION.contains(called)
          ? Optional.of(called + " runs Java code. Use SQL's own functions.")
          : Optional.empty();
    } else if (name.equals("ScriptTransformation")) {
      return Optional.of("TRANSFORM runs a command. Pipe the output to it instead.");
    }
    boolean allowed =
        !(node instanceof LogicalPlan)
            || QUERY_NODES.contains(name)
            || DESCRIPTIONS.matcher(name).matches();
    return allowed
        ? Optional.empty()
        : Optional.of(
            "this is no query ("
                + name.replace("$", "")
                + "). Write a SELECT, and redirect its output to keep it.");
  }
}
