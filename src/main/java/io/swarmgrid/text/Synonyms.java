package io.swarmgrid.text;

import java.util.List;

/**
 * What other tools call the keys of a job. A user who types such a word is told our key, and not
 * one that merely looks like it.
 *
 * @param key it must be among the valid names for these words to apply
 * @param words without case and punctuation
 * @param advice what to say if renaming is not the whole cure; otherwise empty
 */
record Synonyms(String key, List<String> words, String advice) {
  private static final String SENSES =
      "minimize minimise maximize maximise direction directions sense senses goal ";
  private static final String UPPER = "max maximum upper ub high hi upperbound upperlimit xu ";
  private static final String LOWER = "min minimum lower lb low lo lowerbound lowerlimit xl ";
  private static final String POINT = "referencepoint refpoint ref reference nadir hvref ";

  private static final String LIMITS =
      "Write 'at-most: X' for an upper limit, 'at-least: X' for a lower one, or 'equals: X'.";
  private static final String SENSE_OF_OWN =
      "An objective is minimised unless it is written as {name: life, maximize: true}, under the"
          + " 'objectives' of a problem with a command.";
  private static final String POINT_OF_OWN =
      "Give the worst values of interest as 'reference-point: [100, 5]', on the problem or under"
          + " 'scoring'.";

  /** If two rows have the same word, the earlier applies. */
  static final List<Synonyms> ALL =
      List.of(
          // An objective. The advice holds whatever value was typed, so no renaming reverses it.
          of(
              "maximize",
              SENSES + "min max type mode kind target higherisbetter lowerisbetter greaterisbetter",
              "Write 'maximize: true' if more is better. If less is better, write nothing."),
          of("maximize", POINT + "threshold worst", POINT_OF_OWN),
          of(
              "maximize",
              "atmost atleast limit bound bounds upper lower",
              "A limit goes under 'constraints', and the evaluator prints that value once more."),

          // A constraint.
          of(
              "at-most",
              UPPER
                  + LOWER
                  + "atmost le leq lt ge geq gt < <= > >= below above lessthan greaterthan"
                  + " from to limit bound bounds range threshold rhs type op operator sense",
              LIMITS),
          of("at-least", "atleast", LIMITS),
          of("equals", "eq = == target value", LIMITS),
          of("tolerance", "tol eps epsilon atol"),
          of(
              "sum",
              "coefficients weights linear terms expression",
              "For a constraint on variables alone, write 'sum: {a: 1, b: 2.5}'."),

          // A variable, or a range.
          of("from", LOWER + "start first"),
          of("to", UPPER + "stop end last"),
          of("from", "bounds range limits interval domain", "Write 'from: 0, to: 1'."),
          of("step", "by stepsize increment q"),
          of(
              "count",
              "step stepsize increment q resolution",
              "For steps, write 'values: {from: 0, to: 100, step: 5}' in place of 'type', 'from'"
                  + " and 'to'."),
          of("values", "choices options levels categories enum"),
          of("log", "scale logscale logarithmic prior", "A log scale is 'log: true'."),
          of("type", "kind dtype vtype"),
          of("count", "n repeat shape dimension"),
          of("size", "length"),
          of("when", "if condition conditional parent dependson activeif"),
          of(
              "count",
              "default initial init value x0",
              "Known designs go in a table, which the problem's 'start' names."),
          of("real", "float double continuous uniform"),
          of("integer", "int long discrete"),
          of("binary", "bool boolean bit"),
          of("words", "categorical category choice string str enum"),
          of("numbers", "ordinal"),

          // A problem.
          of("feasible-when", SENSES, SENSE_OF_OWN),
          of(
              "feasible-when",
              UPPER + LOWER,
              "Write 'bounds: [[0, 1], [-5, 5]]', a pair a variable."),
          of("command", "cmd run exec executable script program evaluator simulator args"),
          of("templates", "template input inputfile deck netlist"),
          of("after", "marker pattern regex prefix"),
          of("key", "json field"),
          of("variables", "parameters params inputs vars nvar dimension dimensions searchspace"),
          of("objectives", "metrics targets responses nobj"),
          of("constraints", "nconstr nieqconstr subjectto"),
          of("workers", "parallel parallelism njobs jobs threads processes concurrency"),
          of("timeout", "timelimit maxtime"),
          of("on-failure", "onerror catch"),
          of("repeats", "replicates replications repetitions samples"),
          of("infeasible", "skip ignore continue penalize penalise"),
          of("fail", "stop abort raise error"),
          of("evaluated", "history past trials observations results"),
          of("start", "initial initialdesigns initialpopulation x0 warmstart"),
          of("folder", "cwd workdir directory"),
          of("reference-front", "paretofront truefront referenceset pf"),
          of("reference-point", POINT + "threshold thresholds"),
          of(
              "at-most-zero",
              "atleastzero positive nonnegative >=0 >0",
              "For one that holds from zero up, list it under 'constraints' with 'at-least: 0'."),

          // A job, and its measurements.
          of("problems", SENSES, SENSE_OF_OWN),
          of("scoring", POINT, POINT_OF_OWN),
          of("share", POINT, "The target's reference point is set by 'reference-offset'."),
          of("evaluations", "budget trials ntrials maxevaluations maxevals nevals nfe maxfe"),
          of(
              "evaluations",
              "generations ngen iterations niter maxiter",
              "The budget is 'evaluations': the generations times the size of the population."),
          of("seeds", "runs repeats repetitions replications independentruns randomstate"),
          of("algorithms", "optimizer optimizers optimiser optimisers sampler solver method"),
          of(
              "stop-when",
              "patience earlystopping stagnation stall termination",
              "Write 'stop-when: {stalled: 500}', in evaluations without a gain."),
          of("continue", "resume loadifexists restart extend"),
          of("stalled", "patience stagnation evaluations"),
          of(
              "seconds",
              "time duration timeout timelimit minutes hours",
              "Write 'seconds: 7200' or 'seconds: 2h'."),
          of("time-limit", "timeout maxtime walltime"),
          of("indicators", "metrics measures"),
          of("every", "interval frequency period step"),

          // An algorithm.
          of("population-size", "popsize population swarmsize"),
          of("swarm-size", "popsize population populationsize particles nparticles"),
          of("velocity", "speed"));

  private static Synonyms of(String key, String words) {
    return of(key, words, "");
  }

  private static Synonyms of(String key, String words, String advice) {
    return new Synonyms(key, List.of(words.strip().split(" ", -1)), advice);
  }

  String hint() {
    return advice.isEmpty() ? Spelling.suggestion(key) : advice;
  }
}
