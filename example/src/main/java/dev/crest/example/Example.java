package dev.crest.example;

import dev.crest.code.Code;
import dev.crest.family.Catalog;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;

/** Measures one member of a family, and sends a message through its code. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    Space space = Catalog.builtIn().find("jiang-16qam").space(3);
    Member member = space.member(BigInteger.valueOf(5));
    Sequence symbols = member.symbols();
    double pmepr = Peak.of(symbols, Peak.EXACT) / space.meanEnergy();
    double star = Star.of(member, symbols).orElseThrow().correlation().star() / space.meanEnergy();
    System.out.printf(Locale.ROOT, "%s%nPMEPR %.6f, star %.1f%n", symbols, pmepr, star);

    Code code = Code.of(space);
    boolean[] message = new boolean[code.bits()];
    message[0] = true;
    Sequence sent = code.encode(message);
    Sequence received = Sequence.of(sent.length(), i -> sent.re(i) + 0.1, i -> sent.im(i) - 0.1);
    boolean right = Arrays.equals(code.decode(received), message);
    System.out.printf("%d bits, decoded %s%n", code.bits(), right ? "correctly" : "wrongly");
  }
}
