-- The sorted values of each cell over its seeds, with a count of every run that gave none.
-- Sums run over the sorted values, so they do not depend on how the rows were partitioned.
WITH outcomes AS (
  SELECT c.*, s.value, s.std_error, r.budget, r.evaluations,
         if(r.status = 'ok', r.front_size, NULL) AS front_size,
         l.run_id IS NOT NULL AS goes_on, s.run_id IS NOT NULL AS scored,
         r.status <=> 'failed' AS crashed,
         r.status <=> 'ok' AND r.front_size = 0 AS empty,
         double(if(c.higher_is_better, '-inf', 'inf')) AS worst
  FROM cells c
  LEFT JOIN runs r ON r.run_id = c.run_id
  LEFT JOIN (SELECT DISTINCT run_id FROM lineage WHERE inherited IS NOT NULL) l ON l.run_id = c.run_id
  LEFT JOIN (SELECT * FROM scores WHERE evaluations IS NULL) s
    ON s.run_id = c.run_id AND s.scoring = c.scoring AND s.indicator = c.indicator
),
gathered AS (
  SELECT experiment, algorithm, mu, problem, objectives, indicator,
         higher_is_better, baseline, mu_drawn, scheme,
         experiment_order, problem_order, algorithm_order, indicator_order,
         count(*) AS runs,
         count(value) AS n,
         count_if(crashed) AS failed,
         count_if(scored AND value IS NULL) AS missing,
         count_if(NOT scored AND NOT crashed) AS pending,
         count_if(empty) AS infeasible, count_if(goes_on) AS continued,
         count(std_error) AS estimated,
         percentile(front_size, 0.5) AS front_size,
         -- A crash is charged its whole budget, or crashing early would look cheap.
         sum(CASE WHEN crashed THEN budget WHEN scored THEN evaluations ELSE 0 END) AS spent,
         sort_array(collect_list(value)) AS sample,
         -- Every finished run. One that failed, has no value or found nothing feasible comes last.
         sort_array(collect_list(if(crashed OR scored, if(empty, worst, coalesce(value, worst)), NULL)))
           AS tested,
         percentile(value, array(0.25, 0.5, 0.75)) AS quartiles
  FROM outcomes
  GROUP BY ALL
),
averaged AS (
  SELECT *, try_divide(aggregate(sample, 0D, (total, x) -> total + x), n) AS mean FROM gathered
)
SELECT experiment, algorithm, mu, problem, objectives, indicator,
       n, mean,
       -- Named inside a lambda, the mean might be computed again for every value.
       if(n > 1,
          sqrt(aggregate(zip_with(sample, array_repeat(mean, int(n)), (x, centre) -> x - centre),
                         0D, (total, gap) -> total + gap * gap) / (n - 1)),
          NULL) AS deviation,
       quartiles[1] AS median, quartiles[0] AS q1, quartiles[2] AS q3,
       array_min(sample) AS min, array_max(sample) AS max,
       runs, failed, missing, pending, estimated,
       if(is_effort(indicator), try_divide(n, runs - pending), NULL) AS success_rate,
       -- All evaluations spent, by runs that arrived or not, for each one that did.
       if(is_effort(indicator), try_divide(spent, n), NULL) AS expected_evaluations,
       sample, tested,
       higher_is_better, baseline, mu_drawn, scheme,
       experiment_order, problem_order, algorithm_order, indicator_order,
       infeasible,
       0.5 * get(tested, int((size(tested) - 1) DIV 2)) + 0.5 * get(tested, int(size(tested) DIV 2))
         AS median_of_all,
       front_size, continued
FROM averaged
