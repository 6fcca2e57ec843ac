-- The median and quartiles over seeds of each traced indicator and series.
SELECT experiment, algorithm, problem, objectives, indicator, evaluations,
       count(value) AS n, count(*) - count(value) AS missing,
       percentile(value, 0.5) AS median, percentile(value, 0.25) AS q1, percentile(value, 0.75) AS q3
FROM traces
GROUP BY ALL
