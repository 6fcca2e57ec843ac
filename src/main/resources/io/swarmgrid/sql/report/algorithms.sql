-- What each label stands for, and the releases that executed its runs.
SELECT g.algorithm AS label, r.algorithm,
       if(r.algorithm = 'imported', '', r.parameters) AS parameters,
       sort_array(collect_set(r.version)) AS versions, min(g.algorithm_order) AS place
FROM grid g
JOIN runs r ON r.run_id = g.run_id
WHERE g.algorithm_order < 150
GROUP BY ALL
ORDER BY place, label, parameters
