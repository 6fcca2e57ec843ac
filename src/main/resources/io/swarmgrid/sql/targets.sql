-- Twenty targets for each problem and traced indicator, between the worst and the best value traced.
-- Each five leave a tenth of the gap to the best. A problem on which all values are equal has none.
SELECT experiment, problem, objectives, indicator, step,
       if(is_higher_better(indicator), most - gap * (most - least), least + gap * (most - least)) AS target
FROM (SELECT experiment, problem, objectives, indicator, min(value) AS least, max(value) AS most
      FROM traces
      WHERE is_higher_better(indicator) IS NOT NULL
      GROUP BY ALL)
LATERAL VIEW inline(transform(sequence(1, 20), k -> struct(k, power(10D, -k / 5D)))) AS step, gap
WHERE least < most
