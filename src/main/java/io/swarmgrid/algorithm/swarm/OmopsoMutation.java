package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;
import java.util.OptionalDouble;

/** OMOPSO's: a third of the swarm mutates non-uniformly, a third uniformly, a third not at all. */
final class OmopsoMutation implements Perturbation {
  private final double perturbation;
  private final Mutation nonUniform;
  private final Mutation uniform;

  /** Falls from one to zero over the budget, and the non-uniform steps shrink with it. */
  private double decay;

  OmopsoMutation(Settings settings) {
    OptionalDouble probability = Mutation.probability(settings);
    perturbation =
        settings.real(
            "perturbation",
            0.5,
            0.001,
            100,
            "width of the uniform step, and exponent of the non-uniform step's decay");
    boolean scaled =
        settings.flag(
            "scale-perturbation",
            false,
            "take the uniform step as a share of the variable's range");

    nonUniform = new Mutation(probability, this::nonUniformStep);
    uniform =
        new Mutation(
            probability,
            (value, lower, upper, random) ->
                value + (random.nextDouble() - 0.5) * perturbation * (scaled ? upper - lower : 1));
  }

  private double nonUniformStep(double value, double lower, double upper, RandomStream random) {
    double room = (random.nextDouble() < 0.5 ? upper : lower) - value;
    return value + room * (1 - PortableMath.pow(1 - random.nextDouble(), decay));
  }

  @Override
  public void beforeStep(SwarmState state) {
    decay = PortableMath.pow(1 - state.progress(), perturbation);
  }

  @Override
  public void apply(Particle particle, SwarmState state) {
    int third = particle.index % 3;
    if (third < 2) {
      (third == 0 ? nonUniform : uniform).apply(particle.current.x(), particle.box, state.random);
    }
  }
}
