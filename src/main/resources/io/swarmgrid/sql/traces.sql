-- Indicators, and the algorithms' own series, at the evaluation counts that the job traces.
-- An imported run has the counts of its own file.
WITH traced AS (
  SELECT g.*, i.scoring, i.trace_at, i.trace_indicators
  FROM grid g
  JOIN instances i USING (experiment, problem, objectives)
  LEFT ANTI JOIN imports m ON m.run_id = g.run_id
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
UNION ALL
SELECT g.experiment, g.run_id, g.algorithm, g.problem, g.objectives, g.seed,
       s.evaluations, s.indicator, s.value
FROM grid g
JOIN instances i USING (experiment, problem, objectives)
LEFT SEMI JOIN imports m ON m.run_id = g.run_id AND size(m.trace_at) > 0
JOIN scores s ON s.run_id = g.run_id AND s.scoring = i.scoring
WHERE s.evaluations IS NOT NULL
  AND array_contains(if(size(i.trace_at) > 0, i.trace_indicators, i.indicators.name), s.indicator)
