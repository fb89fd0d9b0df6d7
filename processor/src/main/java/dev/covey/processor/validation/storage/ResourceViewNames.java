package dev.covey.processor.validation.storage;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.WildcardImports;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.ResourceInfo;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a resource's view may have its name. Programs are older than these views, so one
 * that was not asked for by name gives way to whatever else has it, and that is no error.
 */
public final class ResourceViewNames {
  /** A type whose view would have a certain name; {@code yields} if it would do without. */
  private record Claimant(String type, boolean yields) {}

  private final Environment env;
  private final GeneratedNames names;
  private final WildcardImports imports;
  private final Map<String, Map<ClassName, List<Claimant>>> claimantsByPackage = new HashMap<>();

  /** Decides for one compilation. */
  public ResourceViewNames(Environment env, GeneratedNames names, WildcardImports imports) {
    this.imports = imports;
    this.env = env;
    this.names = names;
  }

  /** Takes the name of the resource's view and returns null, or describes what has it. */
  public @Nullable String claim(ResourceInfo resource) {
    Claimant self = claimantOf(resource);
    for (Claimant other : claimantsBeside(resource)) {
      if (!other.equals(self) && (self.yields() || !other.yields())) {
        return "the view of " + other.type();
      }
    }
    if (self.yields()) {
      for (String scope : imports.rivalsOf(resource.view())) {
        if (offers(scope, resource)) {
          return "the class of that name in " + scope;
        }
      }
    }
    return names.claim(resource.view(), resource.type());
  }

  /**
   * Whether the scope has, or will have, a class of the view's name that is no such view itself.
   */
  private boolean offers(String scope, ResourceInfo resource) {
    String name = resource.view().simpleName();
    TypeElement existing = Lookup.type(env.elements(), scope + "." + name, resource.type());
    if (existing != null) {
      return !Mirrors.is(existing.getSuperclass(), RuntimeTypes.ecsSpi("ResourceView"))
          && existing.getModifiers().contains(Modifier.PUBLIC);
    }
    return claimantsByPackage
        .computeIfAbsent(scope, this::claimantsIn)
        .getOrDefault(ClassName.get(scope, name), List.of())
        .stream()
        .anyMatch(claimant -> !claimant.yields());
  }

  private Map<ClassName, List<Claimant>> claimantsIn(String packageName) {
    Map<ClassName, List<Claimant>> claimants = new HashMap<>();
    env.elements().getAllPackageElements(packageName).forEach(each -> collect(each, claimants));
    return claimants;
  }

  /** Reports a view that was asked for by name and cannot be written. */
  public void checkChosenName(ResourceInfo resource, Report report) {
    String stem = resource.chosenViewStem();
    if (stem.isEmpty()) {
      return;
    }
    String obstacle = resource.whyNoView();
    if (obstacle != null) {
      report.error(
          ErrorCode.UNSUPPORTED_DECLARATION,
          resource.type(),
          "The resource %s %s, so it has no view to name. Remove `view`, and write it through"
              + " ResMut.",
          resource,
          obstacle);
    } else if (!SourceVersion.isIdentifier(stem)) {
      report.error(
          ErrorCode.NAME_CLASH,
          resource.type(),
          "view = \"%s\" cannot start a class's name. Write a Java identifier.",
          stem);
    } else {
      checkFree(resource, report);
    }
  }

  private void checkFree(ResourceInfo resource, Report report) {
    String holder = claim(resource);
    if (holder != null) {
      report.error(
          ErrorCode.NAME_CLASH,
          resource.type(),
          "The view of %s would be called %s, but that name is taken by %s. Choose another stem.",
          resource.type().getQualifiedName(),
          resource.view().simpleName(),
          holder);
    }
  }

  /** Tells the users of a view that was not written why there is none. */
  public static void explainIfMissing(ResourceInfo resource, Environment env, Report report) {
    ClassName view = resource.view();
    if (ComponentInfo.of(resource.type().asType()) != null
        || Lookup.type(env.elements(), view.canonicalName(), resource.type()) != null) {
      return;
    }
    String obstacle = resource.whyNoView();
    report.explainMissing(
        view.simpleName(),
        obstacle != null
            ? "the resource %s has none, because it %s. Write it through ResMut."
                .formatted(resource, obstacle)
            : ("the resource %s has none, because another type or view has that name too. Give it"
                    + " another stem, as in @Resource(view = \"Other%s\").")
                .formatted(resource.type().getQualifiedName(), resource));
  }

  /** The whole package is searched, so that the order of compiling decides nothing. */
  private List<Claimant> claimantsBeside(ResourceInfo resource) {
    ClassName view = resource.view();
    Map<ClassName, List<Claimant>> claimants =
        claimantsByPackage.computeIfAbsent(view.packageName(), _ -> new HashMap<>());
    if (!claimants.getOrDefault(view, List.of()).contains(claimantOf(resource))) {
      claimants.clear();
      collect(env.elements().getPackageOf(resource.type()), claimants);
    }
    return claimants.getOrDefault(view, List.of());
  }

  private static void collect(Element scope, Map<ClassName, List<Claimant>> claimants) {
    for (TypeElement type : ElementFilter.typesIn(scope.getEnclosedElements())) {
      ComponentInfo component = ComponentInfo.of(type.asType());
      if (component != null && component.isRecord()) {
        claimants
            .computeIfAbsent(component.view(true), _ -> new ArrayList<>())
            .add(new Claimant("the component " + type.getQualifiedName(), false));
      }
      ResourceInfo resource = ResourceInfo.of(type);
      if (resource != null && resource.whyNoView() == null) {
        claimants
            .computeIfAbsent(resource.view(), _ -> new ArrayList<>())
            .add(claimantOf(resource));
      }
      collect(type, claimants);
    }
  }

  private static Claimant claimantOf(ResourceInfo resource) {
    return new Claimant(
        "the resource " + resource.type().getQualifiedName(), resource.chosenViewStem().isEmpty());
  }
}
