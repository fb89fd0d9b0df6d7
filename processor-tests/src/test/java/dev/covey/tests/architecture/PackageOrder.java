package dev.covey.tests.architecture;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Each class is in a listed package, by its full name, and uses no later one. */
final class PackageOrder extends ArchCondition<JavaClass> {
  /** Classes that may use later packages. Both patterns leave out the common prefix. */
  private record Exemption(Pattern classes, Pattern packages) {}

  private final String prefix;
  private final List<String> packages;
  private final List<Exemption> exemptions = new ArrayList<>();
  private final Set<Exemption> unused = new LinkedHashSet<>();

  /** Takes the packages below {@code root}, with spaces between them; a dot is the root itself. */
  PackageOrder(String root, String order) {
    super("use only earlier packages under %s", root);
    this.prefix = root + ".";
    this.packages =
        Stream.of(order.strip().split("\\s+", -1))
            .map(name -> name.equals(".") ? root : prefix + name)
            .toList();
  }

  /** Lets classes of one package use later ones. An exemption that is not needed is a fault. */
  PackageOrder except(String inPackage, String classes, String laterPackages) {
    for (String each : classes.split(" ", -1)) {
      Exemption exemption =
          new Exemption(
              Pattern.compile(Pattern.quote(prefix + inPackage + ".") + each + "(\\$.*)?"),
              Pattern.compile(Pattern.quote(prefix) + "(" + laterPackages + ")"));
      exemptions.add(exemption);
      unused.add(exemption);
    }
    return this;
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    // A module's generated index names all of its types, and nothing names the index.
    if (type.getName().matches(".*[._]CoveyIndex\\d*")) {
      return;
    }
    int rank = packages.indexOf(type.getPackageName());
    if (rank < 0) {
      events.add(SimpleConditionEvent.violated(type, type.getName() + " is in no listed package"));
      return;
    }
    for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
      String used = dependency.getTargetClass().getBaseComponentType().getPackageName();
      if (packages.indexOf(used) > rank && !isExempt(type, used)) {
        events.add(SimpleConditionEvent.violated(dependency, dependency.getDescription()));
      }
    }
  }

  @Override
  public void finish(ConditionEvents events) {
    unused.forEach(
        each -> events.add(SimpleConditionEvent.violated(each, each + " is not needed")));
  }

  private boolean isExempt(JavaClass type, String used) {
    List<Exemption> fitting =
        exemptions.stream()
            .filter(each -> each.classes().matcher(type.getName()).matches())
            .filter(each -> each.packages().matcher(used).matches())
            .toList();
    fitting.forEach(unused::remove);
    return !fitting.isEmpty();
  }
}
