package dev.crest.job.study;

import dev.crest.precoding.Candidates;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Tones;
import java.util.List;

/** The option {@code slm}, which asks for selected mapping. */
final class MappingOptions implements StageOptions {
  @Override
  public List<String> keys() {
    return List.of("slm");
  }

  @Override
  public Stages read(CurveOptions options, Tones tones) {
    if (!options.isOn("slm")) {
      return Stages.NONE;
    }
    int count =
        (int)
            options
                .required("slm")
                .whole(1, Candidates.MOST, "from 1 to 65,536 candidates, or off");
    return Stages.choosing(
        new SelectedMapping(count, options.seed()), options, "slm=" + count, "slm", "" + count);
  }
}
