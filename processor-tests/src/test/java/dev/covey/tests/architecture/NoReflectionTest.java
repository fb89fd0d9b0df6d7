package dev.covey.tests.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NoReflectionTest {
  private static final Pattern BANNED_TYPES =
      Pattern.compile(
          String.join(
              "|",
              "(java\\.lang\\.(reflect|classfile|instrument)|javax\\.tools|sun|jdk\\.internal)\\..*",
              "java\\.lang\\.invoke\\.(MethodHandles\\$Lookup|LambdaMetafactory)",
              "java\\.util\\.concurrent\\.atomic\\.Atomic.*FieldUpdater"));

  private static final Pattern BANNED_ON_CLASS =
      Pattern.compile("forName|newInstance|get(Declared)?Annotation.*|isAnnotationPresent");

  private static final ArchRule NO_REFLECTION =
      noClasses()
          .should()
          .dependOnClassesThat(describe("reflect or define classes", NoReflectionTest::isBanned))
          .orShould()
          .accessTargetWhere(describe("the target reflects", NoReflectionTest::reflects));

  @Test
  void runtimeDoesNotReflect() {
    NO_REFLECTION.check(Compiled.RUNTIME);
  }

  @Test
  void gpuDoesNotReflect() {
    NO_REFLECTION.allowEmptyShould(true).check(Compiled.mainOf("gpu"));
  }

  @Test
  void codeGeneratedForTheTestsDoesNotReflect() {
    NO_REFLECTION.check(
        Compiled.testsOf("runtime/core", "runtime/game", "runtime/remote", "gpu", "processor-tests")
            .that(Compiled.GENERATED));
  }

  @ParameterizedTest
  @MethodSource("offenders")
  void reflectionIsFound(Class<?> offender) {
    assertThatThrownBy(() -> NO_REFLECTION.check(new ClassFileImporter().importClasses(offender)))
        .hasMessageContaining("was violated")
        .hasMessageContaining(offender.getName());
  }

  static Stream<Class<?>> offenders() {
    return Stream.of(Offenders.class.getDeclaredClasses());
  }

  private static boolean isBanned(JavaClass type) {
    return BANNED_TYPES.matcher(type.getBaseComponentType().getName()).matches();
  }

  private static boolean reflects(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    String name = access.getName();
    return (access.getTarget() instanceof CodeUnitAccessTarget code
            && isBanned(code.getRawReturnType()))
        || (owner.isEquivalentTo(Class.class) && BANNED_ON_CLASS.matcher(name).matches())
        || (owner.isAssignableTo(ClassLoader.class) && name.matches("(load|define)Class"));
  }

  interface Offenders {
    final class MakesAnArray {
      Object run() {
        return java.lang.reflect.Array.newInstance(int.class, 1);
      }
    }

    final class ListsFields {
      Object run() {
        return String.class.getDeclaredFields();
      }
    }

    final class FindsAClassByName {
      Object run() throws ClassNotFoundException {
        return Class.forName("java.lang.String");
      }
    }

    final class LoadsAClass {
      Object run(ClassLoader loader) throws ClassNotFoundException {
        return loader.loadClass("java.lang.String");
      }
    }

    final class RefersToALookup {
      Callable<Object> run() {
        return MethodHandles::publicLookup;
      }
    }
  }
}
