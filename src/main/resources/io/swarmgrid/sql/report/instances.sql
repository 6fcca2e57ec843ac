-- Each problem of each experiment, with its conventions and a sample of its reference front.
SELECT i.*, size(i.trace_at) > 0 AS traced, f.sample
FROM instances i
LEFT JOIN reference_fronts f USING (reference_front)
WHERE problem_order < 300
ORDER BY experiment_order, problem_order
