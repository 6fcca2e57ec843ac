-- Indicators, and the algorithms' own series, at the evaluation counts that the job traces.
WITH traced AS (
  SELECT g.*, i.scoring, i.trace_at, i.trace_indicators
  FROM grid g
  JOIN instances i USING (experiment, problem, objectives)
  WHERE size(i.trace_at) > 0
)
SELECT t.experiment, t.run_id, t.algorithm, t.problem, t.objectives, t.seed,
       s.evaluations, s.indicator, s.value
FROM traced t
JOIN scores s ON s.run_id = t.run_id AND s.scoring = t.scoring
WHERE array_contains(t.trace_at, s.evaluations) AND array_contains(t.trace_indicators, s.indicator)
UNION ALL
SELECT t.experiment, t.run_id, t.algorithm, t.problem, t.objectives, t.seed,
       r.evaluations, r.name, r.value
FROM traced t
JOIN (SELECT run_id, point.counts AS evaluations, explode(point.series) AS (name, value)
      FROM (SELECT run_id, explode(arrays_zip(counts, series)) AS point
            FROM (SELECT run_id, trace.evaluations AS counts, trace.series FROM runs))) r
  ON r.run_id = t.run_id
WHERE array_contains(t.trace_at, r.evaluations)
