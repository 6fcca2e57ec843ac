-- Each mean rank in its 95% bootstrap interval: how it would vary with another choice of such problems.
SELECT experiment, indicator, algorithm, problems, mean_rank,
       if(problems > 1, ends[0], NULL) AS rank_low, if(problems > 1, ends[1], NULL) AS rank_high
FROM (SELECT experiment, indicator, algorithm, count(*) AS problems, avg(rank) AS mean_rank,
             mean_interval(collect_list(rank)) AS ends
      FROM ranks
      GROUP BY experiment, indicator, algorithm)
