-- The table of docs/papers.md: each algorithm's mean rank in each suite, and the mean of those.
SELECT algorithm, round(avg(rank), 1) AS overall,
       round(max(rank) FILTER (WHERE experiment = 'maf'), 1) AS maf,
       round(max(rank) FILTER (WHERE experiment = 'zcat'), 1) AS zcat,
       round(max(rank) FILTER (WHERE experiment = 'minus-dtlz'), 1) AS minus_dtlz,
       round(max(rank) FILTER (WHERE experiment = 'lsmop'), 1) AS lsmop,
       round(max(rank) FILTER (WHERE experiment = 'constrained'), 1) AS constrained,
       round(max(rank) FILTER (WHERE experiment = 'bbob-biobj'), 1) AS bbob_biobj,
       round(max(rank) FILTER (WHERE experiment = 're'), 1) AS re
FROM (SELECT experiment, algorithm, avg(rank) AS rank FROM ranks GROUP BY ALL)
GROUP BY algorithm
ORDER BY avg(rank)
