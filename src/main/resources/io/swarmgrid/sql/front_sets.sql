-- The fronts of each cell's finished runs in two objectives. A failed or infeasible run's is empty.
-- The maximised objectives are negated, and the signs turn them back.
SELECT experiment, algorithm, problem, objectives, baseline, signs, int(count(*)) AS runs,
       sort_array(collect_list(transform(if(status = 'ok' AND front_size > 0, front.f, array()),
                                         f -> array(signs[0] * f[0], signs[1] * f[1])))) AS sets
FROM grid
JOIN (SELECT experiment, problem, objectives, baseline,
             array(if(maximized[0], -1D, 1D), if(maximized[1], -1D, 1D)) AS signs
      FROM instances WHERE objectives = 2)
  USING (experiment, problem, objectives)
JOIN (SELECT run_id, status, front_size, front FROM runs) USING (run_id)
GROUP BY experiment, algorithm, problem, objectives, baseline, signs
