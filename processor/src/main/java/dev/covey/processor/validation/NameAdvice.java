package dev.covey.processor.validation;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Generated;
import dev.covey.annotation.Resource;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.SourceFile;
import dev.covey.processor.model.Spelling;
import dev.covey.processor.model.facts.AnnotatedTypes;
import dev.covey.processor.model.facts.Markers;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.system.Role;
import dev.covey.processor.model.system.SystemsModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Says what a missing name in one class most likely stands for. It searches the compilation and the
 * packages that the class imports from, and only once a name is missing.
 */
public final class NameAdvice {
  private final Environment env;
  private final Element site;
  private final TypeElement user;
  private final @Nullable SourceFile file;
  private final Collection<TypeElement> compiled;
  private final Set<TypeElement> types = new LinkedHashSet<>();
  private final Map<String, ClassName> generated = new LinkedHashMap<>();
  private final Map<String, TypeElement> annotated = new LinkedHashMap<>();

  /** Takes the declaration that misses names, its file if that is shown, and other classes. */
  public NameAdvice(
      Environment env, Element site, @Nullable SourceFile file, Collection<TypeElement> compiled) {
    this.env = env;
    this.site = site;
    this.user = Mirrors.enclosingType(site);
    this.file = file;
    this.compiled = compiled;
  }

  /** The fix, with a space before it, if the name resembles a generated or an annotated class. */
  @Nullable String forAny(String type) {
    // The arguments of a missing generic type say nothing of its own name.
    String written = type.replaceFirst("<.*", "");
    String fix = forGenerated(written);
    TypeElement near = annotated.get(nearestTo(simpleName(written)));
    return fix != null || near == null || near.getSimpleName().contentEquals(written)
        ? fix
        : Spelling.proposal(ProposedCode.name(near, site));
  }

  /** The fix, with a space before it, if the name resembles that of a generated class. */
  @Nullable String forGenerated(String written) {
    search();
    String name = simpleName(written);
    ClassName exact = generated.get(name);
    if (exact != null) {
      // Spelt rightly, it is either not imported or was not written because of another error.
      return nameHere(exact).equals(written) || exact.canonicalName().equals(written)
          ? null
          : " Import it, or write it in full." + Spelling.proposal(exact.canonicalName());
    }
    ClassName near = generated.get(nearestTo(name));
    String proposal = near == null ? "" : Spelling.proposal(nameHere(near));
    for (TypeElement type : types) {
      String stem = type.getSimpleName().toString();
      if (name.equals(stem + "Mut") || name.equals(stem + "Ref")) {
        return forView(type, name.endsWith("Mut"), proposal);
      }
      if (name.equals(stem + "Systems")) {
        return hasSystems(type)
            ? Spelling.proposal(nameHere(SystemsModel.pluginOf(type)))
            : " " + stem + " has no @GameSystem, so it gets no plugin." + proposal;
      }
    }
    return near == null ? null : proposal;
  }

  /** Whether a package that would be searched has a name that starts with this word. */
  boolean knowsPackageUnder(String first) {
    return packages().anyMatch(name -> name.equals(first) || name.startsWith(first + "."));
  }

  private String forView(TypeElement type, boolean writes, String proposal) {
    ComponentInfo component = ComponentInfo.of(type.asType());
    if (component != null) {
      return component.isRecord()
          ? Spelling.proposal(nameHere(component.view(writes)))
          : " " + Advice.forMissingView(component, ProposedCode.name(type, site));
    }
    if (Mirrors.has(type, Resource.class)) {
      return " The resource %s has no view of that name. Take %s<%s>.%s"
          .formatted(
              type.getSimpleName(),
              writes ? "ResMut" : "Res",
              ProposedCode.name(type, site),
              proposal);
    }
    String fix =
        type.getKind() == ElementKind.RECORD
            ? "Mark it @Component."
            : "Make it a record marked @Component.";
    return " %s is not a component, so it gets no views. %s%s"
        .formatted(type.getSimpleName(), fix, proposal);
  }

  private @Nullable String nearestTo(String name) {
    List<String> candidates = new ArrayList<>(annotated.keySet());
    candidates.addAll(generated.keySet());
    return Spelling.nearest(name, candidates);
  }

  private String nameHere(ClassName name) {
    TypeElement seen = file == null ? null : file.resolve(name.simpleName());
    boolean visible =
        seen == null
            ? name.packageName().equals(Mirrors.packageOf(user))
            : ClassName.get(seen).equals(name);
    return visible ? name.simpleName() : name.canonicalName();
  }

  private Stream<String> packages() {
    return Stream.of(
            Stream.of(Mirrors.packageOf(user)),
            file == null ? Stream.<String>empty() : file.packages(),
            compiled.stream().map(Mirrors::packageOf))
        .flatMap(each -> each)
        .filter(name -> !name.startsWith("java."))
        .distinct();
  }

  private void search() {
    if (types.isEmpty()) {
      add(user);
      packages()
          .flatMap(name -> env.elements().getAllPackageElements(name).stream())
          .flatMap(each -> ElementFilter.typesIn(each.getEnclosedElements()).stream())
          .forEach(this::add);
      compiled.forEach(this::add);
    }
  }

  private void add(TypeElement type) {
    if (Mirrors.has(type, Generated.class)) {
      addGenerated(ClassName.get(type));
    } else if (Markers.subjectOf(type) == null && types.add(type)) {
      if (AnnotatedTypes.isAnnotated(type)) {
        annotated.putIfAbsent(type.getSimpleName().toString(), type);
      }
      // What an error has kept from being written counts too.
      ComponentInfo component = ComponentInfo.of(type.asType());
      if (component != null && component.isRecord()) {
        addGenerated(component.view(true));
        addGenerated(component.view(false));
      }
      if (hasSystems(type)) {
        addGenerated(SystemsModel.pluginOf(type));
      }
      ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::add);
    }
  }

  private void addGenerated(ClassName name) {
    generated.putIfAbsent(name.simpleName(), name);
  }

  private static boolean hasSystems(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> !Role.of(method).isEmpty());
  }

  private static String simpleName(String written) {
    return written.substring(written.lastIndexOf('.') + 1);
  }
}
