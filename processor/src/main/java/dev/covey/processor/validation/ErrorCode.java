package dev.covey.processor.validation;

import java.util.Locale;

/**
 * Every mistake that the processor reports. People search for these numbers: never change or reuse
 * one. Below 100 are the ECS and the build; from 100, reflection; from 200, the GPU.
 */
public enum ErrorCode {
  CONFLICTING_ACCESS(1),
  UNRESOLVED_TYPE(2),
  CANNOT_WRITE(3),
  INACCESSIBLE(4),
  UNSUPPORTED_DECLARATION(5),
  NAME_CLASH(6),
  NOT_A_COMPONENT(7),
  NO_DEFAULT(8),
  BAD_DEFAULT(9),
  REQUIRE_CYCLE(10),
  BAD_PARAMETER(11),
  BAD_SYSTEM(12),
  UNKNOWN_SYSTEM(13),
  BAD_SCHEDULE(14),
  MISPLACED_FILTER(15),
  BAD_BUNDLE(16),
  BAD_HOOK(17),
  BAD_PROVIDER(18),
  IMMUTABLE_WRITE(19),
  BAD_QUERY_DATA(20),
  BAD_QUERY_FILTER(21),
  NEVER_MATCHES(22),
  BAD_PARALLEL(23),
  BAD_PARAMETER_GROUP(24),
  BAD_OBSERVER(25),
  BAD_CONDITION(26),
  BAD_SET(27),
  BAD_STATE(28),
  IGNORED_RESULT(29),
  BAD_EVENT(30),
  BAD_RELATIONSHIP(31),
  ORDER_CYCLE(32),
  ORDER_ACROSS_SCHEDULES(33),
  AMBIGUOUS_ORDER(34),
  READ_ONLY_WRITE(35),
  STORED_VIEW(36),
  MISSING_PROVIDES(37),
  BAD_OPTION(38),
  PROCESSOR_FAULT(39),
  CONVERTS_TWICE(40),
  SHARED_DEFAULT(41),
  BAD_IN_PLACE(51),
  UNUSED_DEFAULTS(54),
  DEFAULTS_PREVENT_RUN(55),
  UNGUARDED_OBSERVER(56),
  BAD_EXCLUSION(57),
  EXCLUDED_IN_BUNDLE(58),
  LOCAL_DECLARATION(63),
  MISSPELT_NAME(64),
  UNREFLECTABLE_DECLARATION(100),
  UNREFLECTED_TYPE(101),
  UNREACHABLE_FIELD(102),
  NO_CONSTRUCTOR(103),
  BAD_VARIANT(104),
  DUPLICATE_FIELD(105),
  BAD_FIELD_DEFAULT(106),
  BAD_TYPE_PATH(107),
  BAD_MIRROR(108),
  BAD_ATTRIBUTE(109),
  BAD_FUNCTION(110),
  BAD_INTERFACE(111),
  BAD_MIGRATION(112),
  DUPLICATE_TYPE_PATH(113),
  BAD_REFLECT_PATH(120),
  MISPLACED_REFLECT_PATH(121),

  BAD_GPU_LAYOUT(200),
  BAD_GLSL_NAME(201),
  ;

  private final int number;

  ErrorCode(int number) {
    this.number = number;
  }

  /** What users search for and suppress, such as {@code COVEY001}. */
  public String id() {
    return String.format(Locale.ROOT, "COVEY%03d", number);
  }

  /** The tag that opens the message, such as {@code [COVEY001]}. */
  public String tag() {
    return "[" + id() + "]";
  }
}
