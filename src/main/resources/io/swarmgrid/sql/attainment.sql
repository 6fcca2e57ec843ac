-- The corners of the attainment surfaces: the best goals that at least `level` of the runs attain.
SELECT experiment, algorithm, problem, objectives, k + 1 AS level, runs, (k + 1) / runs AS share,
       signs[0] * corner[0] + 0D AS f1, signs[1] * corner[1] + 0D AS f2
FROM front_sets
LATERAL VIEW posexplode(attainment_surfaces(sets)) AS k, surface
LATERAL VIEW explode(surface) AS corner
