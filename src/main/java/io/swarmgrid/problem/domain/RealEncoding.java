package io.swarmgrid.problem.domain;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.List;

/**
 * Codes declared variables as reals in a box, so that a uniform draw from the box is uniform on
 * each variable's own scale.
 *
 * <p>A log scale is coded by the logarithm. Every whole number, listed number and word has a cell
 * of width 1 around its value or position. A permutation has a key for each of its values, and
 * lists them by ascending key.
 */
public final class RealEncoding {
  private final Domain domain;
  private final double[] lower;
  private final double[] upper;

  public RealEncoding(Domain domain) {
    this.domain = domain;
    lower = new double[domain.size()];
    upper = new double[domain.size()];
    for (int i = 0; i < lower.length; i++) {
      Variable variable = domain.at(i);
      double margin = variable.type() == Variable.Type.REAL ? 0 : 0.5;
      boolean listed = variable.type() == Variable.Type.NUMBERS;
      lower[i] = listed ? -margin : scaled(variable, variable.lower() - margin);
      upper[i] =
          listed
              ? variable.listedNumbers().size() - margin
              : scaled(variable, variable.upper() + margin);
    }
  }

  private static double scaled(Variable variable, double value) {
    return variable.logarithmic() ? StrictMath.log(value) : value;
  }

  /** Returns the least genes, which must not be changed. */
  public double[] lower() {
    return lower;
  }

  /** Returns the greatest genes, which must not be changed. */
  public double[] upper() {
    return upper;
  }

  /** Returns the gene of a legal value, at an index that is no permutation's. */
  public double encode(int index, double value) {
    Variable variable = domain.at(index);
    return variable.type() == Variable.Type.NUMBERS
        ? Domain.nearest(variable.listedNumbers(), value)
        : scaled(variable, value);
  }

  /** Returns the legal value of a gene, at an index that is no permutation's. */
  public double decode(int index, double gene) {
    Variable variable = domain.at(index);
    if (gene <= lower[index] || gene >= upper[index]) {
      return gene <= lower[index] ? variable.lower() : variable.upper();
    }
    double value = variable.logarithmic() ? StrictMath.exp(gene) : gene;
    if (variable.type() == Variable.Type.NUMBERS) {
      List<Double> numbers = variable.listedNumbers();
      return numbers.get(Math.min((int) (value + 0.5), numbers.size() - 1));
    }
    return PortableMath.clamp(
        variable.type() == Variable.Type.REAL ? value : Math.floor(value + 0.5),
        variable.lower(),
        variable.upper());
  }

  /** Writes the genes of a legal point. */
  public void encode(double[] x, double[] genes) {
    for (int i = 0; i < x.length; i += domain.at(i).size()) {
      if (domain.type(i) == Variable.Type.PERMUTATION) {
        for (int rank = 0; rank < domain.at(i).size(); rank++) {
          genes[i + (int) x[i + rank]] = rank;
        }
      } else {
        genes[i] = encode(i, x[i]);
      }
    }
  }

  /** Writes the legal point of some genes, which may be in the same array. */
  public void decode(double[] genes, double[] x) {
    for (int i = 0; i < x.length; i += domain.at(i).size()) {
      if (domain.type(i) == Variable.Type.PERMUTATION) {
        int[] order = IndexSort.order(Arrays.copyOfRange(genes, i, i + domain.at(i).size()));
        for (int rank = 0; rank < order.length; rank++) {
          x[i + rank] = order[rank];
        }
      } else {
        x[i] = decode(i, genes[i]);
      }
    }
  }

  /** Overwrites a point with a uniform draw among the legal ones. */
  public void draw(double[] x, RandomStream random) {
    for (int i = 0; i < x.length; i++) {
      x[i] = random.uniform(lower[i], upper[i]);
    }
    decode(x, x);
  }
}
