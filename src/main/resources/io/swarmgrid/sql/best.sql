-- The feasible designs that the runs have found, in their final fronts and their journals. Each is
-- here once, under the first run that found it, with the mean of all the answers that it got.
WITH answers AS (
  SELECT experiment, algorithm, problem, size(f) AS objectives, seed, x, true AS journalled,
         concat(f, g, coalesce(map_values(outputs), array())) AS answer, size(g) AS constraints
  FROM evaluations WHERE error IS NULL
  UNION ALL
  SELECT experiment, algorithm, problem, objectives, seed, x, false, f, 0 FROM fronts
  UNION ALL
  -- Every run knows the evaluated designs.
  SELECT experiment, earliest.algorithm, problem, objectives, earliest.seed, x, true, concat(f, g, outputs), size(g)
  FROM known_designs
  JOIN instances USING (known_designs)
  JOIN (SELECT experiment, problem, objectives, min(struct(algorithm, seed)) AS earliest FROM grid GROUP BY ALL)
    USING (experiment, problem, objectives)
),
gathered AS (
  -- A final front has a design's luckiest answer, so it counts only where there is no journal.
  SELECT experiment, problem, objectives, x, min(struct(algorithm, seed)) AS finder, max(constraints) AS constraints,
         sort_array(if(bool_or(journalled), collect_list(if(journalled, answer, NULL)), collect_list(answer))) AS draws
  FROM answers
  -- An imported point may have no variables.
  GROUP BY experiment, problem, objectives, x, if(x IS NULL, answer, NULL)
),
means AS (
  SELECT experiment, problem, objectives, x, finder, constraints,
         exists(draws, d -> slice(d, 1, objectives) <> slice(draws[0], 1, objectives)) AS varied,
         -- Summing differences keeps a value exact if it never varied.
         transform(draws[0], (v, i) ->
           v + aggregate(draws, 0D, (sum, d) -> sum + (coalesce(get(d, i), double('NaN')) - v)) / size(draws)) AS mean
  FROM gathered
),
found AS (
  SELECT experiment, finder.algorithm, problem, objectives, finder.seed, bool_or(varied) AS varied,
         sort_array(collect_list(struct(x, slice(mean, 1, objectives) AS f,
                                        slice(mean, objectives + constraints + 1, size(mean)) AS outputs))) AS points
  FROM means
  WHERE forall(slice(mean, objectives + 1, constraints), excess -> excess <= 0)
    AND forall(slice(mean, 1, objectives), value -> abs(value) < double('Infinity'))
  GROUP BY ALL
)
SELECT experiment, algorithm, problem, objectives, seed, point.f, point.x, point.outputs, objective_names, maximized,
       variables, variable_names, variable_types, words, output_names, noisy
FROM (SELECT *, bool_or(varied) OVER (PARTITION BY experiment, problem, objectives) AS noisy FROM found)
JOIN instances USING (experiment, problem, objectives)
LEFT JOIN names USING (experiment, problem, objectives)
-- A limit on an output may rule out a whole front, so then the designs behind it are needed too.
LATERAL VIEW explode(if(size(output_names) > 0, points, transform(nondominated(points.f, maximized), i -> points[i]))) AS point
