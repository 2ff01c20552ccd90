package dev.crest.code;

import dev.crest.family.Member;

/**
 * What a {@link Decoder} looks for, and where it reports: all members within a radius of its word.
 */
interface Sphere extends SearchLimits {
  /** Takes a member within the radius. */
  void offer(double distance, Member member);
}
