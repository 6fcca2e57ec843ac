-- Friedman's test, corrected for ties, that all algorithms rank alike; and Nemenyi's critical difference.
WITH totals AS (
  SELECT experiment, indicator, algorithm,
         count(*) AS problems, sum(rank) AS total, sum(rank * rank) AS squares
  FROM ranks
  GROUP BY ALL
),
sums AS (
  SELECT experiment, indicator, count(*) AS k, max(problems) AS n,
         sum(total * total) AS of_totals, sum(squares) AS of_ranks
  FROM totals
  GROUP BY ALL
),
statistic AS (
  SELECT *, coalesce(try_divide((k - 1) * (of_totals - n * n * k * (k + 1) * (k + 1) / 4),
                                of_ranks - n * k * (k + 1) * (k + 1) / 4), 0D) AS chi_squared
  FROM sums
  WHERE k > 1 AND n > 1
)
SELECT experiment, indicator, k AS algorithms, n AS problems, chi_squared,
       chi_squared_p(chi_squared, k - 1) AS p_value,
       critical_difference(k, n) AS critical_difference
FROM statistic
