-- The name behind each problem's label, and whether it has parameters, as every built-in one does.
SELECT g.experiment, g.problem, g.objectives, min(r.problem) AS name,
       bool_or(r.problem_parameters <> '{}') AS has_parameters
FROM grid g
JOIN runs r ON r.run_id = g.run_id
GROUP BY g.experiment, g.problem, g.objectives
ORDER BY ALL
