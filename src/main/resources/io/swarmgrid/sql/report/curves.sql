-- The unfairness curves. Labels that differ in mu alone lie on one curve.
SELECT u.*, concat(u.scheme, regexp_replace(u.algorithm, '(?<=[\\[,])mu=[^,\\]]*', '')) AS curve
FROM unfairness_curve u
JOIN instances i USING (experiment, problem, objectives)
WHERE u.ratio IS NOT NULL AND i.problem_order < 300
ORDER BY i.experiment_order, i.problem_order, u.scheme DESC, u.mu, u.algorithm
