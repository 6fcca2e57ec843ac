-- How many runs of each algorithm failed on each problem, with one of their errors.
WITH counted AS (
  SELECT algorithm, problem, objectives, count(DISTINCT run_id) AS runs, min_by(error, seed) AS error
  FROM failures
  GROUP BY ALL
),
numbered AS (
  SELECT *, row_number() OVER (ORDER BY runs DESC, algorithm, problem, objectives) AS place FROM counted
)
SELECT *, (SELECT count(DISTINCT run_id) FROM failures) AS all_runs
FROM numbered
WHERE place <= 100
ORDER BY place
