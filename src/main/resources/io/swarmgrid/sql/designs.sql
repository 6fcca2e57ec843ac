-- Each variable, objective and output of each feasible point of a final front, by name. A word is in text.
WITH points AS (
  SELECT g.*, position + 1 AS point, p.x, p.f
  FROM grid g
  JOIN runs r ON r.run_id = g.run_id
  LATERAL VIEW posexplode(r.front) AS position, p
  WHERE r.front_size > 0
)
SELECT experiment, run_id, algorithm, problem, seed, point,
       CASE WHEN place >= cardinality(coalesce(x, array()))
              THEN get(objective_names, place - cardinality(coalesce(x, array())))
            ELSE coalesce(get(variable_names, place), concat('x', place + 1)) END AS name,
       value,
       get(get(words, place), try_cast(value AS int)) AS text
FROM points
JOIN instances USING (experiment, problem, objectives)
LEFT JOIN names USING (experiment, problem, objectives)
LATERAL VIEW posexplode(concat(coalesce(x, array()), f)) AS place, value
UNION ALL
SELECT experiment, run_id, algorithm, problem, seed, point, name, if(min(value) = max(value), min(value), avg(value)), NULL
FROM points
JOIN (SELECT experiment, run_id, algorithm, problem, x, explode(outputs) AS (name, value) FROM evaluations WHERE error IS NULL
      UNION ALL
      SELECT experiment, run_id, algorithm, problem, x, explode(map_from_arrays(output_names, outputs))
      FROM known_designs
      JOIN instances USING (known_designs)
      JOIN names USING (experiment, problem, objectives)
      JOIN grid USING (experiment, problem, objectives))
  USING (experiment, run_id, algorithm, problem, x)
WHERE NOT isnan(value)
GROUP BY experiment, run_id, algorithm, problem, seed, point, name
