-- The feasible points that each run has found: its final front, and the front of its journal.
SELECT experiment, algorithm, problem, objectives, seed, f, x,
       objective_names, maximized, variables, variable_names, words
FROM (SELECT experiment, algorithm, problem, objectives, seed, f, x FROM fronts
      UNION ALL
      SELECT experiment, algorithm, problem, objectives, seed, f, x FROM fronts_so_far)
JOIN instances USING (experiment, problem, objectives)
LEFT JOIN names USING (experiment, problem, objectives)
