-- Each indicator of each finished run. A null value is undefined, or a target never reached.
SELECT c.experiment, c.run_id, c.algorithm, c.mu, c.problem, c.objectives, c.seed, c.indicator,
       s.value, s.std_error, l.inherited
FROM cells c
JOIN scores s
  ON s.run_id = c.run_id AND s.scoring = c.scoring AND s.indicator = c.indicator
LEFT JOIN (SELECT DISTINCT run_id, inherited FROM lineage WHERE inherited IS NOT NULL) l ON l.run_id = c.run_id
WHERE s.evaluations IS NULL
