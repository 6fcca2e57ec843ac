-- Each journalled evaluation, of runs that are finished or not. A constraint in g holds at <= 0.
SELECT c.experiment, c.run_id, c.algorithm, c.problem, c.seed, e.evaluation, e.made.x, e.made.f, e.made.g, e.made.error,
       map_from_arrays(n.output_names, o.outputs) AS outputs
FROM grid c
-- One that was made again, after a failure, takes the place of the earlier.
JOIN (SELECT run_id, evaluation, max(attempt) AS attempt, max_by(struct(x, f, g, error), attempt) AS made
      FROM evaluated GROUP BY run_id, evaluation) e ON e.run_id = c.run_id
LEFT JOIN (SELECT run_id, evaluation, attempt, first(outputs) AS outputs FROM outputs GROUP BY ALL) o
  ON o.run_id = e.run_id AND o.evaluation = e.evaluation AND o.attempt = e.attempt
LEFT JOIN names n ON n.experiment = c.experiment AND n.problem = c.problem AND n.objectives = c.objectives
