package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.kernel.SideGroup.Mates;
import dev.crest.kernel.SideWalk.PathVariable;
import dev.crest.offset.Offset;
import dev.crest.precise.Resolution;
import dev.crest.precise.WeightMatrix;
import dev.crest.precise.WeightStep;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures a block of a coset's members together. Every exhaustive curve of a family with offsets
 * spends most of its time here.
 *
 * <p>The members of a coset differ only in their coefficients. Cut the path at one variable: the
 * part on each side then depends on its own coefficients alone, and any left side goes with any
 * right side. This class builds those sides, each as a {@link SideWalk} from its end of the path to
 * the cut, and {@link PairKernel} pairs them. The cut is at a variable that has the whole offset on
 * one side of it.
 */
public final class CosetKernel extends PairKernel {
  /**
   * Summing out one variable of a wide offset with quarter turns, in roundings of the amplitudes'
   * norm: 3 for the product with its factor, and 1 for the sum.
   */
  private static final int QUARTER_TURN_ROUNDINGS = 4;

  /** The same with finer turns, whose factor is itself a product and costs 3 more. */
  private static final int FINE_TURN_ROUNDINGS = 7;

  final int m;
  final int order;

  /** The variables, from the end on the offset's side. */
  final PathVariable[] path;

  private int middle;
  private boolean onLeft;

  public CosetKernel(Resolution resolution, int order, Lanes lanes) {
    super(resolution, lanes);
    m = resolution.m();
    this.order = order;
    path = new PathVariable[m];
  }

  /** The cut's coefficient is a residue, which counts among the left sides, plus H/4 a turn. */
  public static int residues(int order) {
    return Math.max(1, order / 4);
  }

  /**
   * Builds the sides around a member. The coefficient at position k takes {@code choices[k]} values
   * from the member's own on: 1, H/2 or H. The number of a side has them as its digits, from the
   * far end, and a left side has the residue as its last.
   */
  public void build(CosetMember first, int cut, int[] choices) {
    planes.used = 0;
    Offset offset = first.space().offset(first.offsetNumber());
    onLeft = WeightMatrix.place(offset) <= cut;
    middle = onLeft ? cut : m - 1 - cut;
    for (int k = 0; k < m; k++) {
      int at = onLeft ? k : m - 1 - k;
      path[k] = new PathVariable(at, first.bit(at), first.coefficient(at), choices[at]);
    }
    load(offset.isLocal() ? local(new WeightStep(first, onLeft)) : List.of(wide(first)), onLeft);
  }

  /** A falling ceiling depends on the first coefficient, so each of its values has a group. */
  private List<SideGroup> local(WeightStep weightStep) {
    int before = weightStep.before;
    boolean constant = weightStep.isUnitary() || (before <= 1 && weightStep.swing == 0);
    boolean falling = weightStep.swing > 0 && planes.length > 2 * GridRoutes.SHORTEST_LEG;
    PathVariable end = path[0];
    List<SideGroup> groups = new ArrayList<>();
    for (int c = end.first(); c < end.first() + (falling ? end.choices() : 1); c++) {
      GridRoutes.Route route = routes.flat;
      if (falling) {
        route = routes.falling(weightStep, end.bit(), weightStep.crest - (double) c / order);
        path[0] = new PathVariable(end.position(), end.bit(), c, 1);
      }
      SideWalk weighted = new SideWalk(this, route);
      weighted.steps(0, before);
      weighted.weigh(weightStep.matrix());
      Mates mates = constant ? mates(weightStep.isUnitary()) : Mates.NONE;
      groups.add(join(weighted, before, weightStep.gain, 0, mates));
    }
    return groups;
  }

  /**
   * For a constant s. Half a turn more at the plain end negates (d, x, y), and so gives the mate.
   * So does the other end if the weights are a multiple of a unitary matrix. A delay of half a
   * period turns bit 0 by as much.
   */
  private Mates mates(boolean unitary) {
    boolean plain = middle < m - 1;
    boolean weighted = unitary && middle > 0;
    if ((plain && path[m - 1].choices() == order) || (weighted && path[0].choices() == order)) {
      return plain && path[m - 1].choices() == order ? Mates.PLAIN : Mates.WEIGHTED;
    }
    boolean delayed = (plain && path[m - 1].bit() == 0) || (weighted && path[0].bit() == 0);
    return delayed && planes.length > Lanes.BLOCK ? Mates.SELF : Mates.NONE;
  }

  private SideGroup wide(CosetMember first) {
    Offset offset = first.space().offset(first.offsetNumber());
    double energy = first.space().energy(first.offsetNumber());
    double bound = Math.min(first.space().bounds().proved(first.offsetNumber()), energy * (1 << m));
    int[] positions = offset.positions();
    int before = onLeft ? positions[positions.length - 1] : m - 1 - positions[0];
    SideWalk weighted = new SideWalk(this, routes.flat);
    weighted.sides = new WideOffsetSides(this, offset, before).sides;
    // Summing out stretches the amplitudes' norm by √2 at most. With finer turns the weights are no
    // whole numbers, and cost one more rounding. The bound holds for P, and so for s, the mean of
    // two
    // such powers.
    double norm = Math.sqrt(energy * (2 << offset.positions().length));
    int roundings = order <= 4 ? QUARTER_TURN_ROUNDINGS * before : FINE_TURN_ROUNDINGS * before + 1;
    double slip = roundings * Lanes.ROUNDING * norm;
    return join(weighted, before, bound, (2 * Math.sqrt(bound) + slip) * slip, Mates.NONE);
  }

  /** Takes a walk, whose s is at most the gain, on to the cut, and meets it there. */
  private SideGroup join(SideWalk weighted, int from, double gain, double error, Mates mates) {
    weighted.steps(from, middle);
    SideWalk plain = new SideWalk(this, weighted.route);
    plain.steps(m - 1, middle);
    // Without residues either side may take the cut's factor, so the fewer sides do.
    boolean takes = residues(order) > 1 ? onLeft : weighted.sides.length <= plain.sides.length;
    (takes ? weighted : plain).end(path[middle]);
    double rounding =
        (weighted.roundings + plain.roundings + StokesPlanes.ROUNDINGS) * Lanes.ROUNDING;
    return new SideGroup(plain.route, weighted.sides, plain.sides, error + rounding * gain, mates);
  }
}
