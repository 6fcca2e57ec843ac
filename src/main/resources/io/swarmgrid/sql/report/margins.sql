-- The margins that the job gives.
SELECT * FROM margins ORDER BY indicator
