-- What tuning needs of one step of a race.
SELECT run_id, indicator, value FROM results
