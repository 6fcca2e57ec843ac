-- Each finished run's feasible front, with its number among its cell's seeds.
SELECT g.experiment, g.algorithm, g.problem, g.objectives, g.seed, g.run, i.objective_names, i.scaled,
       if(r.front_size > 0, r.front.f, NULL) AS f, if(r.front_size > 0, r.front.x, NULL) AS x,
       n.variable_names, n.words
FROM (SELECT *, row_number() OVER (PARTITION BY experiment, algorithm, problem, objectives
                                   ORDER BY seed) - 1 AS run
      FROM grid) g
JOIN (SELECT *, count(*) OVER (PARTITION BY experiment, problem) > 1 AS scaled FROM instances) i
  USING (experiment, problem, objectives)
LEFT JOIN names n USING (experiment, problem, objectives)
JOIN runs r ON r.run_id = g.run_id
WHERE r.status = 'ok'
