-- Where an algorithm differs from the baseline, the largest effects first.
SELECT experiment, problem, objectives, indicator, algorithm, verdict, a12, p_holm
FROM comparisons
WHERE verdict <> 'tie'
ORDER BY abs(a12 - 0.5) DESC, p_holm, experiment, problem, objectives, indicator, algorithm
