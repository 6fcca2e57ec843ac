-- What each label stands for, and the releases that executed its runs.
-- Later releases store more parameters for the same algorithm, so the longest list is the whole one.
WITH executed AS (
  SELECT g.experiment, g.algorithm AS label, r.algorithm,
         max_by(if(r.algorithm = 'imported', '', r.parameters), length(r.parameters)) AS parameters,
         collect_set(r.version) AS versions, min(g.algorithm_order) AS place
  FROM grid g
  JOIN runs r ON r.run_id = g.run_id
  WHERE g.algorithm_order < 150
  GROUP BY ALL
)
SELECT label, algorithm, parameters,
       sort_array(array_distinct(flatten(collect_list(versions)))) AS versions, min(place) AS place
FROM executed
GROUP BY ALL
ORDER BY place, label, parameters
