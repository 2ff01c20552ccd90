package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.Fixtures;
import dev.crest.family.Claims;
import dev.crest.family.CosetSpace;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberBrackets;
import dev.crest.kernel.SkewedLanes;
import dev.crest.offset.Bounds;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Peak;
import dev.crest.stats.Tally;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kernels, bounds and tallies that are wrong on purpose. */
class ContradictionTest {
  private static Plan plan(Claims claims, long samples, int oversampling) {
    return new Plan(Fixtures.curve(Fixtures.claiming(claims), 5, samples, oversampling, 0.001));
  }

  private static Object inBounds(Plan plan, String name) throws ReflectiveOperationException {
    Field field = Bounds.class.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(((CosetSpace) plan.space()).bounds());
  }

  private static void assertContradiction(ThrowingCallable work, String finding) {
    assertThatThrownBy(work)
        .isInstanceOf(Contradiction.class)
        .hasMessageMatching("a fault in Crest.*: member [0-9]+ of mine \\(16qam\\) at m = 5 .*")
        .hasMessageContaining(finding);
  }

  /** Under the claim 1, every member is a violation as well. */
  @ParameterizedTest
  @CsvSource({"0, 0.99,", "0, 1.01,", "0, 0.99, 1", "500, 0.99,", "500, 1.01, 2.4", "500, 0.99, 1"})
  void aWrongKernelIsNoViolation(long samples, float factor, Double claim) {
    Plan plan = plan(new Claims(claim, false, false), samples, 4);
    assertContradiction(
        () -> plan.run(0, plan.shards(), new Tally(), SkewedLanes.by(factor)), "the kernel");
  }

  @ParameterizedTest
  @CsvSource({"0, 4, 2.3", "0, 0, 2.3", "0, 0, 2.3999", "5000, 0, 2.399", "5000, 4, 2.39"})
  void aWrongBoundIsNotMasked(long samples, int oversampling, double bound) throws Exception {
    Plan plan = plan(Claims.NONE, samples, oversampling == 0 ? Peak.EXACT : oversampling);
    Arrays.fill((double[]) inBounds(plan, "stars"), bound * plan.space().meanEnergy());
    assertContradiction(plan::run, "its proved bound is " + bound);
  }

  /** No check is due, and the bracket lies in the bound's own bin and between the extremes. */
  @Test
  void aBracketAboveTheBoundIsNeverCounted() {
    Plan plan = plan(Claims.NONE, 0, 4);
    CosetSpace space = (CosetSpace) plan.space();
    Tally tally = plan.run().successor();
    tally.offer(new Tally.Extreme(Tally.EXTREMES.of(3), 0, BigInteger.ZERO));
    Curve curve = Fixtures.curve(plan.curve().family(), 5, 0, 4, 0.5);
    ShardCounter counter = new ShardCounter(new Checks(curve, space), tally, 0, 1_000_000);
    counter.binner().begin(space, new int[] {0}, 1);
    Orbit orbit = k -> space.member(BigInteger.ZERO);
    double peak = Peak.of(orbit.get().symbols(), 4);
    counter.count(new Bracket(peak, peak), orbit);

    double above = 2.41 * space.meanEnergy();
    MemberBrackets brackets =
        new MemberBrackets() {
          @Override
          public double low(int number) {
            return above;
          }

          @Override
          public double high(int number) {
            return above;
          }
        };
    assertThat(counter.binner().tryCount(brackets, 0, 1, 1)).isZero();
    assertContradiction(() -> counter.count(new Bracket(above, above), orbit), "the kernel");
    assertContradiction(
        () -> counter.count(new Bracket(peak, peak), orbit, above, above), "the kernel");
  }

  @Test
  void aWrongStarIsNoViolation() throws Exception {
    Plan plan = plan(new Claims(null, false, true), 100, 4);
    ((Double[]) inBounds(plan, "byWindows"))[0] = Double.POSITIVE_INFINITY;
    ((BitSet) inBounds(plan, "golay")).set(0);
    assertContradiction(
        () -> plan.run(0, 1, new Tally(), Lanes.best()), "by its symbols it is not complementary");
  }

  @Test
  void anExportDoesNotKeepAMemberAboveItsBound() throws Exception {
    Plan plan = plan(Claims.NONE, 0, Peak.EXACT);
    Arrays.fill((double[]) inBounds(plan, "stars"), 2.3 * plan.space().meanEnergy());
    Codebook codebook = new Codebook(plan.curve(), plan.space(), 3);
    assertContradiction(() -> LongStream.range(0, 4096).forEach(codebook::entry), "proved bound");
  }

  /** A checkpoint of Crest 1.0 would have a kernel's fault as a violation. */
  @Test
  void theWitnessesOfAStoredTallyAreConfirmed() {
    Plan plan = plan(new Claims(2.4, false, false), 100, 4);
    Tally tally = plan.run();
    tally.offer(new Tally.Violation(0, tally.max().index(), "the routes disagree"));
    assertContradiction(() -> plan.confirm(tally), "breaks no claim");
    Tally other = plan.run();
    other.offer(new Tally.Extreme(other.max().bin(), -1, other.min().index()));
    assertContradiction(() -> plan.confirm(other), "the kernel");
  }
}
