-- The share of steps that each swarm really constricted, beside what the two models predict.
SELECT g.algorithm, g.mu, g.mu_drawn, avg(r.series['constricted']) - 0.5 AS mu_counted
FROM grid g
JOIN runs r USING (run_id)
WHERE g.mu IS NOT NULL
GROUP BY ALL
ORDER BY g.mu, g.algorithm
