-- Each published value beside our mean, and whether the two differ.
-- They differ if the gap exceeds all of: the published rounding, 1% of the published value, and
-- three standard errors of the difference between two means of as many runs as ours.
SELECT experiment, algorithm, problem, objectives, indicator,
       p.value AS published, s.mean AS measured, s.deviation, s.n,
       abs(s.mean - p.value)
         > greatest(p.rounding, 0.01 * abs(p.value), 3 * s.deviation * sqrt(try_divide(2D, s.n)))
         AS differs,
       p.printed, p.source
FROM published p
JOIN samples s USING (experiment, algorithm, problem, objectives, indicator)
