-- Every value that the current job asks for: one row for each run and indicator.
SELECT g.experiment, g.run_id, g.algorithm, g.mu, g.problem, g.objectives, g.seed,
       i.indicator.name AS indicator, i.indicator.higher_is_better, i.scoring, i.baseline,
       g.mu_drawn, g.scheme, i.experiment_order, i.problem_order, g.algorithm_order,
       i.indicator_order
FROM grid g
JOIN (SELECT experiment, problem, objectives, scoring, baseline, experiment_order, problem_order,
             posexplode(indicators) AS (indicator_order, indicator)
      FROM instances) i
  USING (experiment, problem, objectives)
