-- Statistics of each cell over its seeds. runs = n + failed + missing + pending.
SELECT experiment, algorithm, mu, problem, objectives, indicator,
       n, mean, deviation, median, q1, q3, min, max,
       runs, failed, missing, pending, success_rate, expected_evaluations, infeasible, median_of_all,
       front_size, continued
FROM samples
