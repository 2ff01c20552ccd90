package dev.crest.kernel;

import dev.crest.kernel.ComplexPlanes.Rotation;
import dev.crest.precise.WeightStep;

/**
 * Builds the sides of a {@link CosetKernel} that grow from one end of the path. It passes the
 * variables in turn, and each multiplies the number of sides by the choices of its coefficient.
 *
 * <p>It only records how each {@link Side} follows from the one before. The arithmetic is done when
 * a scan asks for it.
 */
final class SideWalk {
  /** A variable of the path, whose coefficient takes some values from the first on. */
  record PathVariable(int position, int bit, int first, int choices) {}

  final GridRoutes.Route route;

  /** Numbered by their choices, of which the earliest is the most significant. */
  Side[] sides;

  /** The relative error of the steps so far, in roundings. */
  int roundings;

  private final CosetKernel kernel;
  private final PlanePool planes;

  /** Starts from the row (1, 1), scaled to s = 1. */
  SideWalk(CosetKernel kernel, GridRoutes.Route route) {
    this.kernel = kernel;
    this.route = route;
    planes = kernel.planes;
    StokesPlanes start = new StokesPlanes(planes.ones, planes.zeros, planes.ones, planes.zeros);
    sides = new Side[] {new Side(start, null)};
  }

  /** Passes the variables of the kernel's path from one up to another, in either direction. */
  void steps(int from, int to) {
    for (int k = from; k != to; k += from < to ? 1 : -1) {
      step(kernel.path[k]);
    }
  }

  /** Turns x + jy by a variable's factor, and then takes (s, x, d, −y). */
  private void step(PathVariable variable) {
    Rotation[] rotations = rotations(variable);
    Side[] longer = new Side[sides.length * variable.choices];
    for (int k = 0; k < sides.length; k++) {
      StokesPlanes in = sides[k].stokes();
      for (int residue = 0; residue < rotations.length; residue++) {
        float[][] quarters = new float[variable.choices == 1 ? 2 : 4][];
        for (int q = 0; q < quarters.length; q++) {
          quarters[q] = planes.next();
        }
        Side.Recipe work = rotate(sides[k], rotations[residue], quarters);
        for (int c = residue; c < variable.choices; c += rotations.length) {
          int q = 4 * c / kernel.order;
          StokesPlanes out = new StokesPlanes(in.s(), quarters[q], in.d(), quarters[(q + 1) % 4]);
          longer[k * variable.choices + c] = new Side(out, work);
        }
      }
    }
    sides = longer;
  }

  /** Passes the weights of a local offset, as {@link WeightStep#matrix} gives them. */
  void weigh(float[][] matrix) {
    for (int k = 0; k < sides.length; k++) {
      StokesPlanes in = sides[k].stokes();
      StokesPlanes out = planes.stokes();
      Side.Fill fill = (from, to) -> in.mix(kernel.lanes, matrix, out, from, to);
      sides[k] = new Side(out, new Side.Recipe(sides[k], fill));
    }
  }

  /** Ends at the cut: turns x + jy by its factor, for each residue of its coefficient. */
  void end(PathVariable cut) {
    Rotation[] rotations = rotations(cut);
    Side[] turned = new Side[sides.length * rotations.length];
    for (int k = 0; k < turned.length; k++) {
      Side side = sides[k / rotations.length];
      StokesPlanes out =
          new StokesPlanes(side.stokes().s(), side.stokes().d(), planes.next(), planes.next());
      float[][] quarters = {out.x(), planes.unused, planes.unused, out.y()};
      turned[k] = new Side(out, rotate(side, rotations[k % rotations.length], quarters));
    }
    sides = turned;
  }

  /** The variable's factor for each of its choices below a quarter turn. */
  private Rotation[] rotations(PathVariable v) {
    Rotation[] rotations = new Rotation[Math.min(v.choices, CosetKernel.residues(kernel.order))];
    for (int c = 0; c < rotations.length; c++) {
      rotations[c] = kernel.routes.rotation(route, v.bit, v.first + c, kernel.order);
    }
    roundings += Math.max(rotations[0].roundings(), rotations[rotations.length - 1].roundings());
    return rotations;
  }

  private Side.Recipe rotate(Side side, Rotation z, float[][] quarters) {
    ComplexPlanes in = side.stokes().cross();
    return new Side.Recipe(
        side, (from, to) -> kernel.lanes.pairs.rotate(in, z, quarters, from, to));
  }
}
