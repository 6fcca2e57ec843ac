-- The name behind each problem's label, and its parameters, of which every built-in one has some.
SELECT g.experiment, g.problem, g.objectives, min(r.problem) AS name,
       from_json(max_by(r.problem_parameters, length(r.problem_parameters)), 'map<string,string>') AS parameters
FROM grid g
JOIN runs r ON r.run_id = g.run_id
GROUP BY g.experiment, g.problem, g.objectives
ORDER BY g.experiment, g.problem, g.objectives
