package dev.crest.job.tables;

/** The columns of every table. docs/results.md says what they mean. */
public final class Tables {
  public static final Table SUMMARY =
      new Table(
          "summary",
          """
          curve:text family:text constellation:text m:int32 n:int32 permutations:text? mode:text
          oversampling:text normalization:text bin_width:double seed:int64 members:int64
          family_size:text claimed_size:text? code_rate:double claimed_bound:double?
          star_bound:double? min_pmepr:double max_pmepr:double min_index:text max_index:text
          checked:int64 violations:int64 seconds:double population:text mean_power:double
          check_level:text violation_index:text? violation:text? figure:text? proved_bound:double?
          every_m:boolean?
          """
              + PlacementColumns.SCHEMA
              + StageColumns.SCHEMA
              + " tail:double?");

  public static final Table CCDF =
      new Table(
          "ccdf",
          """
          curve:text family:text m:int32 threshold:double threshold_db:double count:int64
          exceed:int64 ccdf:double ccdf_low:double ccdf_high:double
          """);

  public static final Table QUANTILES =
      new Table(
          "quantiles",
          """
          curve:text family:text m:int32 ccdf:double threshold:double threshold_db:double
          threshold_low:double threshold_high:double
          """);

  public static final Table OFFSETS =
      new Table(
          "offsets",
          """
          curve:text offset:text energy:double star:double? golay:boolean members:int64
          max_threshold:double? proved_bound:double? every_m:boolean
          """);

  public static final Table MEMBERS =
      new Table(
          "members",
          """
          index:text permutation:list? offset:text? coefficients:list? re:list? im:list?
          phases:list? phase_order:int32? scale:double pmepr:double star:double?
          u_index:text? v_index:text? re_float:doubles? im_float:doubles?
          """);

  public static final Table COSETS =
      new Table(
          "cosets",
          """
          first_index:text permutation:list offset:text members:int64 energy:double
          min_pmepr:double max_pmepr:double
          """);

  public static final Table FOUND =
      new Table(
          "offsets",
          """
          offset:text weights:text place:text position:int32 energy:double proved_bound:double
          golay:boolean families:text? members:text members_outside:text
          """);

  public static final Table FAMILIES =
      new Table(
          "families",
          """
          family:text members:text code_rate:double mean_power:double proved_bound:double?
          within_bound:boolean every_m:boolean? largest:boolean? members_outside:text?
          distance_squared_over_es:double? neighbours:double?
          """);

  public static final Table RIVALS =
      new Table(
          "rivals",
          """
          family:text constellation:text permutations:text? members:text code_rate:double
          mean_power:double proved_bound:double distance_squared_over_es:double? neighbours:double?
          as_good:boolean?
          """);

  public static final Table TRADEOFF =
      new Table("tradeoff", "min_distance:double members:text code_rate:double");

  public static final Table FRONTIER =
      new Table("frontier", "bound:double members:text code_rate:double");

  public static final Table ERRORS =
      new Table(
          "errors",
          """
          curve:text family:text constellation:text m:int32 n:int32 permutations:text?
          backoff_db:double? smoothness:double? seed:int64 errors:int64 max_words:int64 figure:text?
          bits:int32 ebn0_db:double peak_ebn0_db:double words:int64 word_errors:int64
          bit_errors:int64 wer:double wer_low:double wer_high:double ber:double ber_low:double
          ber_high:double wer_estimate:double? pmepr_low:double? pmepr_high:double?
          output_backoff_db:double? out_of_band_db:double? amplifier_sample:int32? seconds:double
          """
              + PlacementColumns.SCHEMA
              + StageColumns.SCHEMA
              + ChannelColumns.SCHEMA
              + " evm:double? max_out_of_band:double?");

  public static final Table AUDIT =
      new Table(
          "audit",
          """
          paper:text place:text claim:text claimed:text computed:text verdict:text method:text
          witness:text?
          """);

  private Tables() {}
}
