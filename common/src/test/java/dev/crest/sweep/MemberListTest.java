package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.family.Catalog;
import dev.crest.kernel.Lanes;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("kernel")
class MemberListTest {
  @ParameterizedTest
  @CsvSource({
    "jiang-16qam,16,0,0,code,plain", "jiang-16qam,16,0,1,sequence,plain",
        "jiang-16qam,16,0,4,code,dc-null", "jiang-16qam,512,100,0,code,plain",
    "jiang-16qam,8,0,0,code,slm", "davis-jedwab,4,0,0,code,plain",
        "davis-jedwab,64,0,32,code,plain", "chong-16qam,32,300,0,sequence,plain",
    "roessing-tarokh-b,8,0,0,code,plain", "uncoded,1,0,0,code,plain",
        "uncoded,12,300,0,sequence,clip", "golay,12,0,0,code,plain"
  })
  void eachRowIsWhatTheReferenceRouteGives(
      String family, int n, long samples, int oversampling, String normalization, String more) {
    Curve curve =
        new Curve(
                Catalog.builtIn().find(family),
                more.equals("dc-null") ? Tones.aroundDc(n) : Tones.adjacent(n),
                samples,
                3,
                oversampling,
                Normalization.labelled(normalization),
                0.01,
                false)
            .withStages(
                more.matches("slm|clip") ? StagesTest.stages(more, oversampling) : List.of());
    Plan plan = new Plan(curve);
    MemberList list = new MemberList(plan.words(), Lanes.best());
    for (long number = Math.max(0, plan.members() / 2 - 150);
        number < Math.min(plan.members(), plan.members() / 2 + 150);
        number++) {
      Sequence symbols = plan.space().member(new BigInteger(list.index(number))).symbols();
      assertThat(list.symbols(number).isCloseTo(plan.words().of(symbols), 1e-9)).isTrue();
      assertThat(list.pmepr(number)).isCloseTo(plan.words().pmepr(symbols), within(2e-12));
    }
  }
}
