-- Each published value beside our mean, or published verdict beside ours, and whether the two differ.
-- Values differ if the gap exceeds all of: the published rounding, 1% of the published value, and
-- three standard errors of the difference between two means of as many runs as ours.
SELECT experiment, algorithm, problem, objectives, indicator,
       p.value AS published, s.mean AS measured, s.deviation, s.n,
       if(p.value IS NULL,
          c.verdict <> p.printed,
          abs(s.mean - p.value)
            > greatest(p.rounding, 0.01 * abs(p.value), 3 * s.deviation * sqrt(try_divide(2D, s.n))))
         AS differs,
       p.printed, c.verdict, p.source
FROM published p
JOIN samples s USING (experiment, algorithm, problem, objectives, indicator)
LEFT JOIN comparisons c USING (experiment, algorithm, problem, objectives, indicator)
