package dev.crest.code;

import dev.crest.family.Space;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A kind of code that has a {@link Decoder}, which lists the members near a word. Both the nearest
 * word and the distances follow from such lists, in the same way for every kind.
 */
interface SearchedCode extends CodeKind {
  Space space();

  /** Builds the decoder's tables, and makes a decoder on them for each thread. */
  Supplier<Decoder> decoders();

  /** The few searches whose finds stand for the neighbours of every member. */
  NeighbourSearch neighbours();

  /** The first finder builds the tables, since a code may be sent without ever being decoded. */
  @Override
  default Supplier<NearestWord> finders(Mapping mapping) {
    return new Supplier<>() {
      private @Nullable Supplier<Decoder> decoders;

      @Override
      public synchronized NearestWord get() {
        if (decoders == null) {
          decoders = decoders();
        }
        return new NearestBySearch(space(), mapping, decoders.get());
      }
    };
  }

  @Override
  default Distances distances(int count, double patience) {
    return new DistanceSurvey(neighbours(), space().meanEnergy(), count, patience).find();
  }
}
