-- Each algorithm's record, mean rank and its interval, with Friedman's test of its experiment and indicator.
SELECT s.*, f.problems, f.p_value AS friedman_p, f.critical_difference, r.rank_low, r.rank_high,
       r.problems AS ranked
FROM standings s
JOIN (SELECT DISTINCT experiment, indicator, algorithm, experiment_order, indicator_order, algorithm_order
      FROM samples WHERE algorithm_order < 150) o
  USING (experiment, indicator, algorithm)
LEFT JOIN rank_intervals r USING (experiment, indicator, algorithm)
LEFT JOIN friedman f USING (experiment, indicator)
ORDER BY o.experiment_order, o.indicator_order, o.algorithm_order
