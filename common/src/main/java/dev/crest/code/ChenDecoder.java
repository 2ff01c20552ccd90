package dev.crest.code;

import dev.crest.family.ChenSpace;
import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * The {@link Decoder} of Chen's family. A member is two Davis–Jedwab sequences in a row, whose
 * paths begin alike. So it lists the first ones that are near enough, and for each the second ones
 * that fit it. The nearest second one of any path says how much of the radius is left for the
 * first.
 */
record ChenDecoder(ChenSpace space, Decoder firsts, Decoder seconds) implements Decoder {

  @Override
  public void search(WeightedWord word, Sphere sphere) {
    int half = 1 << (space.m() - 1);
    WeightedWord head = word.part(0, half);
    WeightedWord tail = word.part(half, word.length());
    double least = leastDistance(tail, sphere);
    firsts.search(
        head,
        beyond(
            least,
            sphere,
            (first, distance) -> complete((CosetMember) first, distance, tail, sphere)));
  }

  private void complete(CosetMember first, double before, WeightedWord tail, Sphere sphere) {
    space
        .directed(first.permutation())
        .ifPresent(
            path -> {
              int[] low = space.lowPath(path);
              int last = low.length - 1;
              seconds.search(
                  tail,
                  beyond(
                      before,
                      sphere,
                      (found, distance) -> {
                        CosetMember second = (CosetMember) found;
                        int[] own = second.permutation();
                        if (Arrays.equals(own, low)
                            || IntStream.rangeClosed(0, last)
                                .allMatch(k -> own[k] == low[last - k])) {
                          sphere.offer(
                              before + distance,
                              space.member(path, first.coefficients(), second.coefficients()));
                        }
                      }));
            });
  }

  /** For one part of a word, whose other part takes some of the radius. */
  private static InnerSphere beyond(double taken, Sphere sphere, ObjDoubleConsumer<Member> action) {
    return new InnerSphere(sphere, radius -> radius - taken, distance -> distance + taken, action);
  }

  /** Less a little for rounding, since the same distance is worked out again. */
  private double leastDistance(WeightedWord tail, Sphere outer) {
    class Nearest extends GrowingRadius implements Sphere {
      double least = Double.POSITIVE_INFINITY;

      Nearest() {
        super("");
      }

      @Override
      public void offer(double distance, Member member) {
        least = Math.min(least, distance);
        shrink(distance);
      }

      @Override
      public void spend(long steps) {
        outer.spend(steps);
      }
    }
    Nearest nearest = new Nearest();
    nearest.grow(tail.energy(), tail.length(), () -> seconds.search(tail, nearest));
    return nearest.least - 1e-9 * (tail.energy() + tail.length());
  }
}
