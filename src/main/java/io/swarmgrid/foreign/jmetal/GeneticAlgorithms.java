package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Settings;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.text.InputException;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.Function;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.agemoea.AGEMOEA;
import org.uma.jmetal.algorithm.multiobjective.agemoea.AGEMOEABuilder;
import org.uma.jmetal.algorithm.multiobjective.agemoeaii.AGEMOEAII;
import org.uma.jmetal.algorithm.multiobjective.agemoeaii.AGEMOEAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.espea.ESPEA;
import org.uma.jmetal.algorithm.multiobjective.espea.ESPEABuilder;
import org.uma.jmetal.algorithm.multiobjective.ibea.IBEA;
import org.uma.jmetal.algorithm.multiobjective.mocell.MOCell;
import org.uma.jmetal.algorithm.multiobjective.mocell.MOCellBuilder;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder.NSGAIIVariant;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.SteadyStateNSGAII;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.NSGAIII;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.NSGAIIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.paes.PAES;
import org.uma.jmetal.algorithm.multiobjective.pesa2.PESA2;
import org.uma.jmetal.algorithm.multiobjective.pesa2.PESA2Builder;
import org.uma.jmetal.algorithm.multiobjective.randomsearch.RandomSearch;
import org.uma.jmetal.algorithm.multiobjective.smsemoa.SMSEMOA;
import org.uma.jmetal.algorithm.multiobjective.smsemoa.SMSEMOABuilder;
import org.uma.jmetal.algorithm.multiobjective.spea2.SPEA2;
import org.uma.jmetal.algorithm.multiobjective.spea2.SPEA2Builder;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.neighborhood.impl.C9;

/** jMetal's algorithms that take any kind of variable, each made as its builder makes it. */
final class GeneticAlgorithms {
  static final Map<Class<?>, Function<Settings, JmetalAlgorithm>> ALL =
      Map.ofEntries(
          Map.entry(NSGAII.class, settings -> nsga2(settings, NSGAIIVariant.NSGAII)),
          Map.entry(
              SteadyStateNSGAII.class,
              settings -> nsga2(settings, NSGAIIVariant.SteadyStateNSGAII)),
          Map.entry(NSGAIII.class, GeneticAlgorithms::nsga3),
          Map.entry(SPEA2.class, GeneticAlgorithms::spea2),
          Map.entry(SMSEMOA.class, GeneticAlgorithms::smsEmoa),
          Map.entry(IBEA.class, GeneticAlgorithms::ibea),
          Map.entry(AGEMOEA.class, settings -> ageMoea(settings, false)),
          Map.entry(AGEMOEAII.class, settings -> ageMoea(settings, true)),
          Map.entry(MOCell.class, GeneticAlgorithms::moCell),
          Map.entry(PESA2.class, GeneticAlgorithms::pesa2),
          Map.entry(ESPEA.class, GeneticAlgorithms::espea),
          Map.entry(PAES.class, GeneticAlgorithms::paes),
          Map.entry(RandomSearch.class, settings -> of(1, GeneticAlgorithms::randomSearch)));

  private GeneticAlgorithms() {}

  private static JmetalAlgorithm of(
      int batch, Function<JmetalView<Solution<?>>, Algorithm<?>> builder) {
    return new JmetalAlgorithm(
        EnumSet.allOf(Encoding.class), batch, true, view -> builder.apply(view.erased()));
  }

  private static JmetalAlgorithm nsga2(Settings settings, NSGAIIVariant variant) {
    int size = Operators.size(settings, "populationSize");
    boolean generational = variant == NSGAIIVariant.NSGAII;
    Operators operators = Operators.of(settings);
    if (generational && size % 2 == 1) {
      throw settings.refuse("populationSize", "populationSize must be even.");
    }
    return of(
        generational ? size : 1,
        view ->
            new NSGAIIBuilder<>(view, operators.crossover(view), operators.mutation(view), size)
                .setVariant(variant)
                .setMaxEvaluations(view.budget())
                .setDominanceComparator(Operators.dominance(view))
                .setSolutionListEvaluator(view)
                .build());
  }

  private static JmetalAlgorithm nsga3(Settings settings) {
    int divisions = settings.integer("numberOfDivisions", 12, 1, 1000, "decides the population");
    Operators operators = Operators.of(settings);
    return of(
        Integer.MAX_VALUE,
        view -> {
          double directions = 1;
          for (int m = 1; m < view.numberOfObjectives(); m++) {
            directions = directions * (divisions + m) / m;
          }
          if (directions > 100_000) {
            throw new InputException(
                "its population would be over 100,000. Lower numberOfDivisions.");
          }
          return new NSGAIIIBuilder<>(view)
              .setNumberOfDivisions(divisions)
              .setCrossoverOperator(operators.crossover(view))
              .setMutationOperator(operators.mutation(view))
              .setSelectionOperator(new BinaryTournamentSelection<>())
              .setMaxIterations(Integer.MAX_VALUE)
              .setSolutionListEvaluator(view)
              .build();
        });
  }

  private static JmetalAlgorithm spea2(Settings settings) {
    int size = Operators.size(settings, "populationSize");
    int k = settings.integer("k", 1, 1, 100_000, "the neighbour that decides density");
    Operators operators = Operators.of(settings);
    return of(
        size,
        view ->
            new SPEA2Builder<>(view, operators.crossover(view), operators.mutation(view))
                .setPopulationSize(size)
                .setK(k)
                .setMaxIterations(Operators.iterations(view, size))
                .setSolutionListEvaluator(view)
                .build());
  }

  private static JmetalAlgorithm smsEmoa(Settings settings) {
    int size = Operators.size(settings, "populationSize");
    double offset = settings.real("offset", 100, 0, 1e9, "of the reference point");
    Operators operators = Operators.of(settings);
    return of(
        1,
        view ->
            new SMSEMOABuilder<>(view, operators.crossover(view), operators.mutation(view))
                .setPopulationSize(size)
                .setOffset(offset)
                .setHypervolumeImplementation(new PatchedComponents.Contributions())
                .setMaxEvaluations(view.budget())
                .build());
  }

  private static JmetalAlgorithm ibea(Settings settings) {
    int size = Operators.size(settings, "populationSize");
    int archive = Operators.size(settings, "archiveSize");
    Operators operators = Operators.of(settings);
    return of(
        1,
        view ->
            new IBEA<>(
                view,
                size,
                archive,
                view.budget(),
                new BinaryTournamentSelection<>(),
                operators.crossover(view),
                operators.mutation(view)));
  }

  private static JmetalAlgorithm ageMoea(Settings settings, boolean second) {
    int size = Operators.size(settings, "populationSize");
    Operators operators = Operators.of(settings);
    return of(
        size,
        view -> {
          AGEMOEABuilder<Solution<?>> builder =
              second ? new AGEMOEAIIBuilder<>(view) : new AGEMOEABuilder<>(view);
          return builder
              .setPopulationSize(size)
              .setCrossoverOperator(operators.crossover(view))
              .setMutationOperator(operators.mutation(view))
              .setMaxIterations(Operators.iterations(view, size))
              .setSolutionListEvaluator(view)
              .build();
        });
  }

  private static JmetalAlgorithm moCell(Settings settings) {
    int size = Operators.size(settings, "populationSize");
    int archive = Operators.size(settings, "archiveSize");
    Operators operators = Operators.of(settings);
    int side = (int) Math.sqrt(size);
    if (side * side != size) {
      throw settings.refuse("populationSize", "populationSize must be a square, such as 100.");
    }
    return of(
        1,
        view ->
            new MOCellBuilder<>(view, operators.crossover(view), operators.mutation(view))
                .setPopulationSize(size)
                .setNeighborhood(new C9<>(side, side))
                .setArchive(Operators.archive(view, archive))
                .setMaxEvaluations(view.budget())
                .setSolutionListEvaluator(view)
                .build());
  }

  /** It counts twice the children that it makes, and would stop at half the budget. */
  private static JmetalAlgorithm pesa2(Settings settings) {
    int size = Operators.size(settings, "populationSize");
    int archive = Operators.size(settings, "archiveSize");
    int sections = bisections(settings);
    Operators operators = Operators.of(settings);
    return of(
        size,
        view ->
            new PESA2Builder<>(view, operators.crossover(view), operators.mutation(view))
                .setPopulationSize(size)
                .setArchiveSize(archive)
                .setBisections(checkedGrid(sections, view))
                .setMaxEvaluations(Integer.MAX_VALUE)
                .setSolutionListEvaluator(view)
                .build());
  }

  private static int bisections(Settings settings) {
    return settings.integer("biSections", 5, 1, 12, "of each objective, for the grid");
  }

  /** It allocates every cell of its grid. */
  private static int checkedGrid(int bisections, JmetalView<?> view) {
    if (bisections * view.numberOfObjectives() > 25) {
      throw new InputException("its grid would have over 2^25 cells. Lower biSections.");
    }
    return bisections;
  }

  private static JmetalAlgorithm espea(Settings settings) {
    int size = Operators.size(settings, "populationSize");
    Operators operators = Operators.of(settings);
    return of(
        1,
        view -> {
          ESPEABuilder<Solution<?>> builder =
              new ESPEABuilder<>(view, operators.crossover(view), operators.mutation(view));
          builder.setPopulationSize(size);
          builder.setMaxEvaluations(view.budget());
          builder.setEvaluator(view);
          return builder.build();
        });
  }

  private static JmetalAlgorithm paes(Settings settings) {
    int archive = Operators.size(settings, "archiveSize");
    int sections = bisections(settings);
    Operators operators = Operators.ofMutation(settings);
    return of(
        1,
        view ->
            new PAES<>(
                view,
                view.budget(),
                archive,
                checkedGrid(sections, view),
                operators.mutation(view)));
  }

  private static Algorithm<?> randomSearch(JmetalView<Solution<?>> view) {
    return new RandomSearch<>(view, view.budget());
  }
}
