package dev.crest.family;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a family says of every member. Claims are checked, never used to skip work.
 *
 * @param pmepr the bound on the PMEPR under code normalization, or null for none
 * @param star whether the star stays within that bound too
 * @param complementary whether the member, or each of its parts, is in a complementary set
 */
public record Claims(@Nullable Double pmepr, boolean star, boolean complementary)
    implements Serializable {
  public static final Claims NONE = new Claims(null, false, false);

  static Claims bound(double pmepr) {
    return new Claims(pmepr, false, false);
  }

  static Claims complementary(double pmepr) {
    return new Claims(pmepr, false, true);
  }
}
