-- What was said of each problem's runs, whatever their algorithm. Of a warning's examples, one is shown.
SELECT experiment, problem, objectives, min(warning) AS warning, count(DISTINCT run_id) AS runs
FROM (SELECT g.*, w.warning FROM grid g JOIN warnings w ON w.run_id = g.run_id)
GROUP BY experiment, problem, objectives, substring_index(warning, char(10), 1)
