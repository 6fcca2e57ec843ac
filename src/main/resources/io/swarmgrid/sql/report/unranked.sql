-- The problems that the ranks leave out, each with the algorithms that have finished no run on it.
WITH present AS (
  SELECT experiment, problem, objectives, problem_order,
         collect_set(if(size(tested) > 0, algorithm, NULL)) AS algorithms
  FROM samples
  WHERE indicator_order = 0
  GROUP BY ALL
),
wanted AS (
  SELECT experiment, experiment_order, collect_set(algorithm) AS everyone,
         count(DISTINCT problem, objectives) AS problems
  FROM samples
  GROUP BY ALL
)
SELECT experiment, problem, objectives, problems, sort_array(array_except(everyone, algorithms)) AS absent
FROM present
JOIN wanted USING (experiment)
WHERE size(algorithms) < size(everyone)
ORDER BY experiment_order, problem_order
