package io.swarmgrid.problem.re;

import static io.swarmgrid.numeric.PortableMath.powInt;

/**
 * RE's problems of structures and machine parts. Where the original had constraints, the last
 * objective is the sum of the amounts by which they are broken.
 */
final class ReStructures {
  private static final double ROOT_2 = Math.sqrt(2);

  /** Stands for a divisor that is zero at a bound. */
  private static final double ALMOST_ZERO = 1e-9;

  private ReStructures() {}

  /** Returns by how much a value exceeds a limit. */
  static double over(double value, double limit) {
    return Math.max(value - limit, 0);
  }

  static void fourBarTruss(double[] x, double[] f) {
    f[0] = 200 * (2 * x[0] + ROOT_2 * x[1] + Math.sqrt(x[2]) + x[3]);
    f[1] = 0.02 * (1 / x[0] + ROOT_2 / x[1] - ROOT_2 / x[2] + 1 / x[3]);
  }

  static void concreteBeam(double[] x, double[] f) {
    double steel = x[0];
    double width = Math.max(x[1], ALMOST_ZERO);
    double depth = x[2];
    f[0] = 29.4 * steel + 0.6 * x[1] * depth;
    f[1] = over(180, steel * depth - 7.735 * steel * steel / width) + over(depth / width, 4);
  }

  static void pressureVessel(double[] x, double[] f) {
    double shell = x[0] / 16;
    double head = x[1] / 16;
    double radius = x[2];
    double length = x[3];
    f[0] =
        0.6224 * shell * radius * length
            + 1.7781 * head * radius * radius
            + shell * shell * (3.1661 * length + 19.84 * radius);
    f[1] =
        over(0.0193 * radius, shell)
            + over(0.00954 * radius, head)
            + over(1_296_000, Math.PI * radius * radius * (length + 4 * radius / 3));
  }

  static void hatchCover(double[] x, double[] f) {
    double flange = x[0];
    double height = x[1];
    double bending = 4500 / (flange * height);
    double deflection = 562_000 / (700_000 * flange * height * height);
    f[0] = flange + 120 * height;
    f[1] =
        over(bending / 700, 1)
            + over(4 / height, 1)
            + over(deflection / 1.5, 1)
            + over(bending / (7000 * flange * flange), 1);
  }

  /** The fifth constraint of the original holds by an identity, and is left out. */
  static void coilSpring(double[] x, double[] f) {
    double coils = x[0];
    double outer = x[1];
    double wire = x[2];
    double index = outer / wire;
    double curvature = (4 * index - 1) / (4 * index - 4) + 0.615 / index;
    double stiffness = 11.5e6 * powInt(wire, 4) / (8 * coils * powInt(outer, 3));
    f[0] = Math.PI * Math.PI * outer * wire * wire * (coils + 2) / 4;
    f[1] =
        over(8000 * curvature * outer / (Math.PI * powInt(wire, 3)), 189_000)
            + over(1000 / stiffness + 1.05 * (coils + 2) * wire, 14)
            + over(3, index)
            + over(300 / stiffness, 6)
            + over(700 / stiffness, 1.25);
  }

  static void twoBarTruss(double[] x, double[] f) {
    double longBar = Math.sqrt(16 + x[2] * x[2]);
    double shortBar = Math.sqrt(1 + x[2] * x[2]);
    f[0] = x[0] * longBar + x[1] * shortBar;
    f[1] = 20 * longBar / (x[0] * x[2]);
    f[2] = over(f[0], 0.1) + over(f[1], 1e5) + over(80 * shortBar / (x[1] * x[2]), 1e5);
  }

  static void weldedBeam(double[] x, double[] f) {
    double weld = x[0];
    double seam = x[1];
    double height = x[2];
    double width = x[3];
    double load = 6000;
    double span = 14;
    double modulus = 30e6;
    double arm = powInt((weld + height) / 2, 2);
    double radius = Math.sqrt(seam * seam / 4 + arm);
    double direct = load / (ROOT_2 * weld * seam);
    double torsion =
        load * (span + seam / 2) * radius / (2 * ROOT_2 * weld * seam * (seam * seam / 12 + arm));
    double shear =
        Math.sqrt(direct * direct + direct * torsion * seam / radius + torsion * torsion);
    double buckling =
        4.013
            * modulus
            * height
            * powInt(width, 3)
            / (6 * span * span)
            * (1 - height / (2 * span) * Math.sqrt(modulus / 48e6));
    f[0] = 1.10471 * weld * weld * seam + 0.04811 * height * width * (span + seam);
    f[1] = 4 * load * powInt(span, 3) / (modulus * width * powInt(height, 3));
    f[2] =
        over(shear, 13_600)
            + over(6 * load * span / (width * height * height), 30_000)
            + over(weld, width)
            + over(load, buckling);
  }

  static void discBrake(double[] x, double[] f) {
    double inner = x[0];
    double outer = x[1];
    double force = x[2];
    double surfaces = x[3];
    double ring = outer * outer - inner * inner;
    double divisor = ring == 0 ? ALMOST_ZERO : ring;
    // The difference of the cubes over that of the squares.
    double lever = (outer * outer + outer * inner + inner * inner) / (outer + inner);
    f[0] = 4.9e-5 * ring * (surfaces - 1);
    f[1] = 9.82e6 / (force * surfaces * lever);
    f[2] =
        over(20, outer - inner)
            + over(force / (3.14 * divisor), 0.4)
            + over(2.22e-3 * force * lever / divisor, 1)
            + over(900, 2.66e-2 * force * surfaces * lever);
  }

  static void speedReducer(double[] x, double[] f) {
    double face = x[0];
    double module = x[1];
    double teeth = x[2];
    double pitch = module * teeth;
    f[0] =
        0.7854 * face * module * module * (10 * teeth * teeth / 3 + 14.933 * teeth - 43.0934)
            - 1.508 * face * (x[5] * x[5] + x[6] * x[6])
            + 7.477 * (powInt(x[5], 3) + powInt(x[6], 3))
            + 0.7854 * (x[3] * x[5] * x[5] + x[4] * x[6] * x[6]);
    f[1] = shaftStress(x[3], x[5], pitch, 1.69e7);
    f[2] =
        over(1 / (face * module * pitch), 1 / 27.0)
            + over(1 / (face * pitch * pitch), 1 / 397.5)
            + over(powInt(x[3], 3) / (pitch * powInt(x[5], 4)), 1 / 1.93)
            + over(powInt(x[4], 3) / (pitch * powInt(x[6], 4)), 1 / 1.93)
            + over(pitch, 40)
            + over(face / module, 12)
            + over(5, face / module)
            + over(1.5 * x[5] + 1.9, x[3])
            + over(1.1 * x[6] + 1.9, x[4])
            + over(f[1], 1300)
            + over(shaftStress(x[4], x[6], pitch, 1.575e8), 1100);
  }

  private static double shaftStress(double length, double diameter, double pitch, double torque) {
    return Math.sqrt(powInt(745 * length / pitch, 2) + torque) / (0.1 * powInt(diameter, 3));
  }

  static void gearTrain(double[] x, double[] f) {
    f[0] = Math.abs(6.931 - x[2] / x[0] * (x[3] / x[1]));
    f[1] = Math.max(Math.max(x[0], x[1]), Math.max(x[2], x[3]));
    f[2] = over(f[0] / 6.931, 0.5);
  }
}
