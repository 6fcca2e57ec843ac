-- What each experiment lacks. A run counts once, though it has a cell for each indicator.
SELECT experiment,
       sum(if(indicator_order = 0, failed, 0)) AS failed,
       sum(if(indicator_order = 0, pending, 0)) AS pending,
       sum(if(indicator_order = 0, infeasible, 0)) AS infeasible,
       sum(if(is_effort(indicator), 0, missing)) AS missing,
       sum(estimated) AS estimated
FROM samples
GROUP BY experiment, experiment_order
ORDER BY experiment_order
