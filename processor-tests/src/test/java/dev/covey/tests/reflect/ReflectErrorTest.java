package dev.covey.tests.reflect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReflectErrorTest {
  private record Mistake(int code, String fix, String source) {}

  private static final List<Mistake> MISTAKES =
      List.of(
          new Mistake(100, "sealed interface", "@Reflect abstract static class A {}"),
          new Mistake(100, "Make it static", "@Reflect class B {}"),
          new Mistake(101, "mirror = java.lang.Thread.class", "@Reflect record C(Thread t) {}"),
          new Mistake(101, "type arguments", "@Reflect record D(List l) {}"),
          new Mistake(101, "unchanged", "@Reflect record E<T>(E<List<T>> e) {}"),
          new Mistake(102, "int getX()", "@Reflect static class F { private int x; }"),
          new Mistake(
              102, "neither final nor private", "@Reflect static class G { final int x = 1; }"),
          new Mistake(103, "fromReflect = false", "@Reflect static class H { private H() {} }"),
          new Mistake(
              104,
              "must be a record",
              "@Reflect sealed interface I { final class X implements I {} }"),
          new Mistake(104, "alias", "@Reflect enum J { A, @ReflectVariant(aliases = \"A\") B }"),
          new Mistake(
              105, "Rename", "@Reflect record K(int a, @ReflectField(name = \"a\") int b) {}"),
          new Mistake(
              106,
              "static int f()",
              "@Reflect record L(@ReflectField(defaultMethod = \"f\") int a) {}"),
          new Mistake(107, "joined by dots", "@Reflect(path = \"a b\") record M() {}"),
          new Mistake(107, "static TypePath p(", "@Reflect(pathMethod = \"p\") record N() {}"),
          new Mistake(108, "needs no mirror", "@Reflect(mirror = String.class) record O() {}"),
          new Mistake(
              108,
              "create(int year)",
              "@Reflect(mirror = java.time.LocalDate.class) record P(int year) {}"),
          new Mistake(
              108,
              "static long x(java.util.Random value)",
              "@Reflect(mirror = Random.class) record Q(long x) {}"),
          new Mistake(108, "no mirror", "@Reflect(using = String.class) record R() {}"),
          new Mistake(
              109, "at most the max", "@Reflect record S(@Range(min = 2, max = 1) int a) {}"),
          new Mistake(109, "holds no number", "@Reflect record T(@Range(min = 2) String a) {}"),
          new Mistake(
              109, "Remove `private`", "private @interface P1 {} @Reflect record U(@P1 int a) {}"));

  @Test
  void eachMistakeIsReportedAtItsLineWithItsFix() {
    List<String> errors =
        Program.of(String.join("\n", MISTAKES.stream().map(Mistake::source).toList())).errors();
    for (int i = 0; i < MISTAKES.size(); i++) {
      String start = "Game.java:" + (i + 1) + ":";
      assertThat(errors.stream().filter(error -> error.startsWith(start)))
          .as(MISTAKES.get(i).source())
          .singleElement()
          .asString()
          .contains(MISTAKES.get(i).code() + "]", MISTAKES.get(i).fix());
    }
    assertThat(errors).hasSameSizeAs(MISTAKES);
  }
}
