-- Each way in which the current job's stored runs use algorithms, problems and indicators.
SELECT algorithm, from_json(parameters, 'map<string,string>') AS parameters,
       problem, from_json(problem_parameters, 'map<string,string>') AS problem_parameters,
       objectives, indicators
FROM (SELECT DISTINCT r.algorithm, r.parameters, r.problem, r.problem_parameters, r.objectives,
             concat(i.indicators.name, i.trace_indicators, if(i.stop_rule IS NULL, array(), array('hv')))
               AS indicators
      FROM grid g
      JOIN instances i USING (experiment, problem, objectives)
      JOIN runs r ON r.run_id = g.run_id)
