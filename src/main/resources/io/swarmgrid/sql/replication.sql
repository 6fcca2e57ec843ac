-- Each published value beside our mean, or published verdict beside ours: agrees, differs or inconclusive.
-- Values differ if the gap exceeds all of: the published rounding, 1% of the published value, and the
-- noise, which is three standard errors of the difference between two means of as many runs as ours.
-- Otherwise they agree only if the noise is within the rounding or 10%, and every run gave a value.
WITH beside AS (
  SELECT experiment, algorithm, problem, objectives, indicator,
         p.value AS published, s.mean AS measured, s.deviation, s.n, p.printed, c.verdict, p.source,
         p.rounding, 3 * s.deviation * sqrt(try_divide(2D, s.n)) AS noise,
         s.failed + s.missing = 0 AS whole,
         -- Runs without a value could only make ours worse.
         if(s.higher_is_better, s.mean < p.value, s.mean > p.value) AS behind,
         s.pending = s.runs AS waiting
  FROM published p
  JOIN samples s USING (experiment, algorithm, problem, objectives, indicator)
  LEFT JOIN comparisons c USING (experiment, algorithm, problem, objectives, indicator)
),
judged AS (
  SELECT *, CASE WHEN published IS NULL THEN verdict <> printed
                 WHEN noise IS NULL THEN NULL
                 WHEN abs(measured - published) > greatest(rounding, 0.01 * abs(published), noise)
                   THEN if(whole OR behind, true, NULL)
                 WHEN whole AND noise <= greatest(rounding, 0.1 * abs(published)) THEN false END AS differs
  FROM beside
)
SELECT experiment, algorithm, problem, objectives, indicator, published, measured, deviation, n, differs,
       printed, verdict, source,
       CASE WHEN differs THEN 'differs' WHEN NOT differs THEN 'agrees' WHEN NOT waiting THEN 'inconclusive' END
         AS outcome
FROM judged
