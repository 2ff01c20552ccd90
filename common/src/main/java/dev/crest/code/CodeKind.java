package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.CosetSpace;
import dev.crest.family.ListSpace;
import dev.crest.family.PhasedSpace;
import dev.crest.family.PointSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.Space;
import dev.crest.family.SpaceCases;
import dev.crest.family.SumSpace;
import java.util.function.Supplier;

/**
 * What one kind of space needs in order to be a code: a member for each message, a way to find the
 * nearest word, and its distances. Each kind has a class of its own, and nothing else in this
 * package asks which kind it is dealing with.
 */
interface CodeKind {
  /** Which members carry which messages. */
  Mapping mapping();

  /** Makes a finder of the nearest word for each thread. They may share tables. */
  Supplier<NearestWord> finders(Mapping mapping);

  /**
   * So many of the least distances between the members.
   *
   * @param patience a factor on the work that is allowed before {@link TooLong} is thrown
   */
  Distances distances(int count, double patience);

  /**
   * The least squared distance between the words of the code, which may leave some members out.
   *
   * @param family the distances between all the members
   */
  double distanceOfWords(Distances family, double patience);

  /** Refuses a space in which two members may be equal. */
  static CodeKind of(Space space) {
    if (!space.isDistinct()) {
      throw new InputException(
          "the census of this family is out of reach at this length, so some of its members may be"
              + " equal. Such a family has no distance and no code");
    }
    return new SpaceCases<CodeKind>() {
      @Override
      public CodeKind cosets(CosetSpace cosets) {
        return new CosetCode(cosets);
      }

      @Override
      public CodeKind sums(SumSpace sums) {
        return new SumCode(sums);
      }

      @Override
      public CodeKind recursion(RecursionSpace recursion) {
        return new RecursionCode(recursion);
      }

      @Override
      public CodeKind points(PointSpace points) {
        return new PointCode(points);
      }

      @Override
      public CodeKind phased(PhasedSpace phased) {
        return new PhasedCode(phased);
      }

      @Override
      public CodeKind list(ListSpace list) {
        return ListedCode.of(list);
      }
    }.of(space);
  }
}
