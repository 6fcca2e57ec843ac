-- Each evaluation that any job has made and journalled in this folder, once, whether or not it is set aside.
SELECT l.cell.experiment, e.run_id, l.cell.algorithm, l.cell.problem, l.cell.seed, e.evaluation,
       e.made.x, e.made.f, e.made.g, e.made.error, map_from_arrays(s.output_names, o.outputs) AS outputs, e.made.millis,
       c.run_id IS NULL AS set_aside
FROM (SELECT run_id, evaluation, max(attempt) AS attempt, max_by(struct(x, f, g, error, millis), attempt) AS made
      FROM evaluated WHERE attempt > 0 GROUP BY run_id, evaluation) e
LEFT JOIN (SELECT run_id, evaluation, attempt, first(outputs) AS outputs FROM outputs GROUP BY ALL) o
  ON o.run_id = e.run_id AND o.evaluation = e.evaluation AND o.attempt = e.attempt
LEFT JOIN (SELECT run_id, max(struct(job, experiment, algorithm, problem, seed, signature)) AS cell
           FROM (SELECT run_id, job, experiment, algorithm, problem, seed, signature FROM lineage
                 UNION ALL
                 -- An earlier release records no lineage.
                 SELECT run_id, 0, experiment, algorithm, problem, seed, NULL FROM grid)
           GROUP BY run_id) l ON l.run_id = e.run_id
LEFT JOIN signatures s ON s.signature = l.cell.signature
LEFT JOIN (SELECT DISTINCT run_id FROM grid) c ON c.run_id = e.run_id
