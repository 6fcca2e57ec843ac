-- Each verdict beside the size of the difference, and whether that lies within the job's margin.
-- The gain is in the indicator's units, and positive where the algorithm is the better.
WITH shifts AS (
  SELECT /*+ BROADCAST(m) */ experiment, problem, objectives, indicator, a.algorithm, a.baseline,
         if(a.higher_is_better, rank_sum_shift(a.tested, b.tested), rank_sum_shift(b.tested, a.tested)) AS shift,
         -- Runs that mostly gave no value have no scale, and are not equivalent for being equally absent.
         if(abs(b.median_of_all) < double('inf'), m.size * if(m.relative, abs(b.median_of_all), 1D), NULL)
           AS margin
  FROM samples a
  JOIN samples b USING (experiment, problem, objectives, indicator)
  LEFT JOIN margins m USING (indicator)
  WHERE b.algorithm = a.baseline AND a.algorithm <> a.baseline
),
gains AS (
  SELECT *, nanvl(get(shift, 0), NULL) AS gain, get(shift, 1) AS gain_low, get(shift, 2) AS gain_high
  FROM shifts
)
SELECT experiment, problem, objectives, indicator, algorithm, gains.baseline, verdict,
       gain, gain_low, gain_high, margin,
       CASE WHEN margin IS NULL THEN NULL
            WHEN gain_low IS NULL THEN NULL
            WHEN gain_low >= -margin AND gain_high <= margin THEN 'equivalent'
            WHEN verdict = 'better' AND gain_low > margin THEN 'better'
            WHEN verdict = 'worse' AND gain_high < -margin THEN 'worse'
            ELSE 'undecided' END AS equivalence
FROM gains
JOIN comparisons USING (experiment, problem, objectives, indicator, algorithm)
