package io.swarmgrid.problem.re;

import static io.swarmgrid.numeric.PortableMath.pow;
import static io.swarmgrid.numeric.PortableMath.powInt;
import static io.swarmgrid.problem.re.ReStructures.over;

import io.swarmgrid.numeric.PortableMath;

/** RE's problems that are fitted models of vehicles and whole systems. */
final class ReSystems {
  private ReSystems() {}

  static void crashworthiness(double[] x, double[] f) {
    double a = x[0];
    double b = x[1];
    double c = x[2];
    double d = x[3];
    double e = x[4];
    f[0] =
        1640.2823 + 2.3573285 * a + 2.3220035 * b + 4.5688768 * c + 7.7213633 * d + 4.4559504 * e;
    f[1] =
        6.5856
            + a * (1.15 - 0.1106 * a - 0.3695 * d + 0.0861 * e)
            + b * (0.3628 * d - 1.0427)
            + c * (0.9738 - 0.3437 * c)
            + d * (0.8364 + 0.1764 * d);
    f[2] =
        -0.0551
            + a * (0.0181 - 0.0073 * b)
            + b * (0.1024 - 0.0241 * b + 0.024 * c - 0.0118 * d)
            + c * (0.0421 - 0.0204 * d - 0.008 * e)
            + 0.0109 * d * d;
  }

  static void rocketInjector(double[] x, double[] f) {
    double a = x[0];
    double h = x[1];
    double o = x[2];
    double t = x[3];
    f[0] =
        0.692
            + a * (0.477 - 0.167 * a - 0.0129 * h - 0.0634 * o - 0.0521 * t)
            + h * (-0.687 + 0.0796 * h - 0.0257 * o + 0.00156 * t)
            + o * (-0.080 + 0.0877 * o + 0.00198 * t)
            + t * (-0.0650 + 0.0184 * t);
    f[1] =
        0.153
            + a * (-0.322 + 0.175 * a + 0.0185 * h - 0.251 * o + 0.0134 * t)
            + h * (0.396 - 0.0701 * h + 0.179 * o + 0.0296 * t)
            + o * (0.424 + 0.0150 * o + 0.0752 * t)
            + t * (0.0226 + 0.0192 * t);
    f[2] =
        0.370
            + a * (-0.205 - 0.135 * a + 0.0141 * h + 0.208 * o + 0.353 * t)
            + h * (0.0307 + 0.0998 * h - 0.0301 * o)
            + o * (0.108 - 0.226 * o - 0.0497 * t)
            + t * (1.019 - 0.423 * t)
            + a * a * (0.202 * h - 0.281 * o)
            - h * h * (0.342 * a + 0.245 * o)
            + 0.281 * o * h * (o - a)
            - 0.184 * t * t * a;
  }

  private static double carWeight(double[] x, double doorBeam) {
    return 1.98
        + 4.9 * x[0]
        + 6.67 * x[1]
        + 6.98 * x[2]
        + 4.01 * x[3]
        + doorBeam * x[4]
        + 0.00001 * x[5]
        + 2.73 * x[6];
  }

  static void sideImpact(double[] x, double[] f) {
    double pillar = 10.58 - x[1] * (0.674 * x[0] + 0.67275);
    double door = 16.45 - 0.489 * x[2] * x[6] - 0.843 * x[4] * x[5];
    double abdomen = 1.16 - 0.3717 * x[1] * x[3] - 0.0092928 * x[2];
    double upperChest =
        0.261
            - x[0] * (0.0159 * x[1] + 0.06486)
            - 0.019 * x[1] * x[6]
            + 0.0144 * x[2] * x[4]
            + 0.0154464 * x[5];
    double middleChest =
        0.214
            - 0.0587118 * x[0]
            + x[1] * (0.03099 * x[5] - 0.018 * (x[6] + x[1]))
            + 0.030408 * x[2]
            + x[4] * (0.00817 - 0.00364 * x[5]);
    double lowerChest = 0.74 + x[1] * (0.227 * x[1] - 0.61) - 0.031296 * x[2] - 0.031872 * x[6];
    double upperRib = 28.98 + 3.818 * x[2] - 4.2 * x[0] * x[1] + 1.27296 * x[5] - 2.68065 * x[6];
    double middleRib = 35.31728 + 2.95 * x[2] - x[1] * (5.057 * x[0] + 3.795) - 3.4431 * x[6];
    double lowerRib = 46.36 - 9.9 * x[1] - 4.4505 * x[0];
    f[0] = carWeight(x, 1.78);
    f[1] = 4.72 - 0.5 * x[3] - 0.19 * x[1] * x[2];
    f[2] = (pillar + door) / 2;
    f[3] =
        over(abdomen, 1)
            + over(upperChest, 0.32)
            + over(middleChest, 0.32)
            + over(lowerChest, 0.32)
            + over(upperRib, 32)
            + over(middleRib, 32)
            + over(lowerRib, 32)
            + over(f[1], 4)
            + over(pillar, 9.9)
            + over(door, 15.7);
  }

  /** Takes four standard normal numbers, for two materials and the barrier's height and place. */
  static void carCab(double[] x, double[] noise, double[] f) {
    double inner = 0.345 + 0.006 * noise[0];
    double floor = 0.192 + 0.006 * noise[1];
    double height = 10 * noise[2];
    double place = 10 * noise[3];
    f[0] = carWeight(x, 1.75);
    f[1] =
        1.16
            - 0.3717 * x[1] * x[3]
            - 0.484 * x[2] * floor
            + height * (0.01343 * x[5] - 0.00931 * x[1]);
    f[2] =
        (0.261
                - x[0] * (0.0159 * x[1] + 0.188 * inner)
                - 0.019 * x[1] * x[6]
                + x[4] * (0.0144 * x[2] + 0.87570001 * height)
                + 0.08045 * x[5] * floor
                + place * (0.00139 * inner + 0.00001575 * height))
            / 0.32;
    f[3] =
        (0.214
                - x[0] * (0.131 * inner + 0.0704 * floor)
                + x[1] * (0.03099 * x[5] - 0.018 * (x[6] + x[1]))
                + x[2] * (0.0208 * inner + 0.121 * floor)
                + x[4] * (0.00817 - 0.00364 * x[5])
                + height * (0.0007715 * x[4] - 0.0005354 * x[5] + 0.00184 * floor)
                + 0.00121 * inner * place)
            / 0.32;
    f[4] =
        (0.74
                + x[1] * (0.227 * x[1] - 0.61)
                + x[2] * (0.001232 * height - 0.163 * inner)
                - 0.166 * x[6] * floor)
            / 0.32;
    double upperRib =
        28.98
            + 3.818 * x[2]
            - 4.2 * x[0] * x[1]
            + 6.63 * x[5] * floor
            - 7.77 * x[6] * inner
            + height * (0.0207 * x[4] + 0.32 * floor);
    double middleRib =
        33.86
            + 2.95 * x[2]
            - 5.057 * x[0] * x[1]
            + inner * (22 * floor - 11 * x[1] - 9.98 * x[6])
            + height * (0.1792 - 0.0215 * x[4]);
    double lowerRib = 46.36 - 9.9 * x[1] - 12.9 * x[0] * inner + 0.1107 * x[2] * height;
    f[5] = (upperRib + middleRib + lowerRib) / 96;
    f[6] =
        (4.72
                - 0.5 * x[3]
                - 0.19 * x[1] * x[2]
                + height * (0.009325 * x[5] - 0.0122 * x[3])
                + 0.000191 * place * place)
            / 4;
    f[7] =
        (10.58
                - x[1] * (0.674 * x[0] + 1.95 * inner)
                + height * (0.02054 * x[2] - 0.0198 * x[3] + 0.028 * x[5]))
            / 9.9;
    f[8] =
        (16.45
                - 0.489 * x[2] * x[6]
                - 0.843 * x[4] * x[5]
                + floor * (0.0432 * height - 0.0556 * place)
                - 0.000786 * place * place)
            / 15.7;
    for (int m = 1; m < 9; m++) {
      f[m] = Math.max(f[m], 0);
    }
  }

  /** The days at sea grow with the speed, as in the suite's code. */
  static void bulkCarrier(double[] x, double[] f) {
    double length = x[0];
    double beam = x[1];
    double depth = x[2];
    double draught = x[3];
    double knots = x[4];
    double block = x[5];
    double displacement = 1.025 * length * beam * draught * block;
    double froude = 0.5144 * knots / Math.sqrt(9.8065 * length);
    double admiralty =
        4456.51
            + block * (4977.06 * block - 8105.61)
            + froude * (block * (12_817 - 10_847.2 * block) - 6960.32);
    double power = pow(displacement, 2.0 / 3) * powInt(knots, 3) / admiralty;
    double outfit = pow(length, 0.8) * pow(beam, 0.6) * pow(depth, 0.3) * pow(block, 0.1);
    double steel = 0.034 * pow(length, 1.7) * pow(beam, 0.7) * pow(depth, 0.4) * Math.sqrt(block);
    double lightShip = steel + outfit + 0.17 * pow(power, 0.9);
    double deadweight = displacement - lightShip;
    double seaDays = 5000.0 / 24 * knots;
    double dailyFuel = 0.19 * 24 * power / 1000 + 0.2;
    double cargo = deadweight - dailyFuel * (seaDays + 5) - 2 * Math.sqrt(deadweight);
    double trips = 350 / (seaDays + cargo / 4000 + 1);
    double capital = 0.26 * (2000 * pow(steel, 0.85) + 3500 * outfit + 2400 * pow(power, 0.8));
    double voyage = 105 * dailyFuel * seaDays + 6.3 * pow(deadweight, 0.8);
    double metacentre =
        0.53 * draught
            + (0.085 * block - 0.002) * beam * beam / (draught * block)
            - 1
            - 0.52 * depth;
    f[0] = (capital + 40_000 * pow(deadweight, 0.3) + voyage * trips) / (cargo * trips);
    f[1] = lightShip;
    f[2] = -cargo * trips;
    f[3] =
        over(6, length / beam)
            + over(length / depth, 15)
            + over(length / draught, 19)
            + over(draught, 0.45 * pow(deadweight, 0.31))
            + over(draught, 0.7 * depth + 0.7)
            + over(deadweight, 500_000)
            + over(3000, deadweight)
            + over(froude, 0.32)
            + over(0.07 * beam, metacentre);
  }

  private static final double TREATMENT = 305_700 * 2289.0 / StrictMath.pow(0.06 * 2289, 0.65);

  static void stormDrainage(double[] x, double[] f) {
    double lack = 1 / (x[0] * x[1]);
    double overflow = x[2];
    f[0] = 106_780.37 * (x[1] + overflow) + 61_704.67;
    f[1] = 3000 * x[0];
    f[2] = TREATMENT * x[1];
    f[3] = 250 * 2289 * PortableMath.exp(2.74 - 39.75 * x[1] + 9.9 * overflow);
    f[4] = 25 * (1.39 * lack + 4940 * overflow - 80);
    f[5] =
        over(0.00139 * lack + 4.94 * overflow - 0.08, 1)
            + over(0.000306 * lack + 1.082 * overflow - 0.0986, 1)
            + over(12.307 * lack + 49_408.24 * overflow + 4051.02, 50_000)
            + over(2.098 * lack + 8046.33 * overflow - 696.71, 16_000)
            + over(2.138 * lack + 7883.39 * overflow - 705.04, 10_000)
            + over(0.417 / lack + 1721.26 * overflow - 136.54, 2000)
            + over(0.164 * lack + 631.13 * overflow - 54.48, 550);
  }
}
