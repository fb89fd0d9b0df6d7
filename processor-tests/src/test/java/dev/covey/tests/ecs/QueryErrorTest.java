package dev.covey.tests.ecs;

import dev.covey.tests.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryErrorTest {
  private static final String TYPES =
      "@Component record Pos(float x) {} @Component record Red() {} @Component record Blue() {}"
          + " @QueryData record Row(Entity id, Optional<PosMut> pos) {}"
          + " @QueryData @With(Red.class) record RedRow(Row row) {}"
          + " @QueryFilter @Without({Red.class, Blue.class}) interface Plain {}\n";

  private static Program system(String parameters) {
    return Program.of(TYPES + "@GameSystem static void play(" + parameters + ") {}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Query<Plain> q                                    | COVEY020 | @Where
          Plain plain                                       | COVEY020 | is a filter
          @Where(Row.class) Query<Pos> q                    | COVEY021 | Query<Row>
          @Where(Red.class) Query<Pos> q                    | COVEY021 | @With
          @With(Plain.class) Query<Pos> q                   | COVEY021 | @Where(Plain.class)
          @With(Row.class) Query<Pos> q                     | COVEY021 | query data
          @Or Query<Pos> q                                  | COVEY021 | no alternative
          Optional<String> text                             | COVEY007 | String
          Query<Has<String>> q                              | COVEY007 | String
          @Where(Plain.class) Query<RedRow> q               | COVEY022 | no entity
          Query<RedRow> one, Query<Pos> two                 | COVEY001 | `one` and `two`
          Row one, Optional<Pos> two                        | COVEY001 | `one` and `two`
          Row one, @Without(Pos.class) Query<Row> two       | COVEY001 | `one` and `two`
          RedRow one, @Or(without = {Red.class, Blue.class}) Query<Pos> two | COVEY001 | Pos
          """)
  void aMistakeInAParameterIsExplained(String parameters, String code, String words) {
    system(parameters).failsWith(code, 2, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @QueryData class Bad {}                                      | COVEY020 | not a record
          @QueryData record Bad<T>(Pos pos) {}                         | COVEY020 | generic
          @QueryData record Bad(Optional<Bad> next) {}                 | COVEY020 | Bad -> Bad
          @QueryData record Bad(Plain plain) {}                        | COVEY020 | is a filter
          @QueryData(anyOf = true) record Bad(Pos pos) {}              | COVEY020 | Optional
          @QueryData record Bad(@With(Red.class) Pos pos) {}           | COVEY020 | `pos`
          @QueryData record Bad(int count) {}                          | COVEY007 | int
          @QueryData record Bad(Row row, Pos pos) {}                   | COVEY001 | `row` and `pos`
          @QueryData private record Bad(Pos pos) {}                    | COVEY004 | private
          @QueryFilter @Where(Bad.class) interface Bad {}              | COVEY021 | Bad -> Bad
          @QueryFilter interface Bad {}                                | COVEY021 | tests nothing
          @QueryFilter @With(Red.class) record Bad(Pos pos) {}         | COVEY021 | data too
          @Component(immutable = true) record Id() {} @QueryData record Bad(Mut<Id> id) {} | COVEY019 | immutable
          @With(Red.class) class Bad {}                                | COVEY015 | @QueryFilter
          @QueryData @Added(Pos.class) record New() {} @QueryData record Bad(Optional<New> n) {} | COVEY020 | by change
          @GameSystem(parallel = true) static void go(Query<Pos> q) {}   | COVEY023 | per entity
          @GameSystem(parallel = true) static void go(Pos p, Local<Integer> c) {} | COVEY023 | `c`
          """)
  void aMistakeInADeclarationIsExplained(String declaration, String code, String words) {
    Program.of(TYPES + declaration).failsWith(code, 2, words);
  }

  @Test
  void aRecordsMistakeIsReportedOnceHoweverOftenItIsUsed() {
    Program.of(
            TYPES
                + "@QueryData record Bad(String text) {}\n"
                + "@GameSystem static void play(Bad bad, Query<Bad> others) {}")
        .failsWith("COVEY007", 2, "Bad", "String");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Row one, Query<Has<Pos>> two",
        "RedRow one, @Where(Plain.class) Query<Row> two",
        "@Or(with = {Red.class, Blue.class}) Query<Row> one, @Where(Plain.class) Query<Row> two",
        "@Where(Plain.class) Query<Row> one, @Or(with = {Red.class, Blue.class}) Query<Row> two",
        "NameOrEntity fromAnotherJar, Optional<Row> row, Optional<Red> red, Optional<Mut<Blue>> blue"
      })
  void parametersThatCannotCollideAreAccepted(String parameters) {
    system(parameters).compiles();
  }
}
