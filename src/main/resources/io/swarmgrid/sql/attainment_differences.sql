-- The rectangles of goals that an algorithm and the baseline attain in different shares of their runs.
-- Each includes its edges on the better side, and may be infinite on the other.
SELECT experiment, a.algorithm, problem, objectives, a.baseline,
       if(a.signs[0] > 0, box[0], 0D - box[1]) AS f1_from, if(a.signs[0] > 0, box[1], 0D - box[0]) AS f1_to,
       if(a.signs[1] > 0, box[2], 0D - box[3]) AS f2_from, if(a.signs[1] > 0, box[3], 0D - box[2]) AS f2_to,
       box[4] / a.runs AS share, box[5] / b.runs AS baseline_share,
       box[4] / a.runs - box[5] / b.runs AS difference
FROM front_sets a
JOIN front_sets b USING (experiment, problem, objectives)
LATERAL VIEW explode(attainment_regions(a.sets, b.sets)) AS box
WHERE b.algorithm = a.baseline AND a.algorithm <> a.baseline
