-- The best algorithm on each problem and indicator, by its median. Like the view 'ranks', it has only
-- the problems on which every algorithm has finished runs.
SELECT experiment, problem, objectives, indicator, algorithm, median, q1, q3
FROM ranks
JOIN summary USING (experiment, problem, objectives, indicator, algorithm)
WHERE rank = 1
ORDER BY experiment, indicator, objectives, problem
