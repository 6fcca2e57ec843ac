-- Across problems: wins, ties and losses against the baseline, and mean rank.
SELECT experiment, indicator, algorithm, wins, ties, losses, untested, mean_rank
FROM (SELECT experiment, indicator, algorithm,
             count_if(verdict = 'better') AS wins, count_if(verdict = 'tie') AS ties,
             count_if(verdict = 'worse') AS losses, count_if(verdict IS NULL) AS untested
      FROM comparisons
      GROUP BY ALL)
FULL JOIN (SELECT experiment, indicator, algorithm, avg(rank) AS mean_rank FROM ranks GROUP BY ALL)
  USING (experiment, indicator, algorithm)
