-- Imported runs that the job leaves out, though it still has a problem of their problem's label.
SELECT m.label, m.problem, m.objectives, count(*) AS runs
FROM imports m
LEFT SEMI JOIN instances i ON i.problem = m.problem AND i.objectives = m.objectives AND i.stop_rule IS NULL
LEFT ANTI JOIN grid g ON g.algorithm = m.label AND g.problem = m.problem AND g.objectives = m.objectives
GROUP BY ALL
ORDER BY ALL
