package dev.covey.processor.model.system;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.SystemDefaults;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Spelling;
import dev.covey.processor.model.system.Placement.Reference;
import java.lang.annotation.Annotation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads where a system runs, and finds the methods that it names. A reader lasts one round. */
public final class PlacementReader {
  private final Environment env;
  private final Map<Role, Map<TypeElement, Map<String, ExecutableElement>>> methods =
      new EnumMap<>(Role.class);
  private final Map<TypeElement, Placement> defaults = new HashMap<>();

  /** Makes a reader. */
  public PlacementReader(Environment env) {
    this.env = env;
  }

  /** The placement of {@code method}, with what it takes from its class. */
  public Placement read(ExecutableElement method) {
    Placement own = statedOn(method, GameSystem.class);
    return takesDefaults(method) ? own.within(defaultsOf(Mirrors.enclosingType(method))) : own;
  }

  /** What a class states for its systems. */
  public Placement defaultsOf(TypeElement owner) {
    return defaults.computeIfAbsent(owner, _ -> statedOn(owner, SystemDefaults.class));
  }

  /** Whether what the class states applies to this method. */
  public static boolean takesDefaults(ExecutableElement method) {
    return Mirrors.has(method, GameSystem.class)
        && Mirrors.string(method, GameSystem.class, "manual", "false").equals("false")
        && Mirrors.string(method, GameSystem.class, "useDefaults", "true").equals("true");
  }

  private Placement statedOn(Element element, Class<? extends Annotation> options) {
    return new Placement(
        Mirrors.classes(element, options, "schedule").stream()
            .filter(label -> label.getKind() != TypeKind.VOID)
            .findFirst()
            .orElse(null),
        StateUse.on(element),
        find(Mirrors.strings(element, options, "after"), element, Role.SYSTEM),
        find(Mirrors.strings(element, options, "before"), element, Role.SYSTEM),
        find(Mirrors.strings(element, options, "runIf"), element, Role.CONDITION),
        Mirrors.classes(element, options, "sets"),
        Mirrors.classes(element, options, "afterSets"),
        Mirrors.classes(element, options, "beforeSets"),
        null);
  }

  private List<Reference> find(List<String> names, Element user, Role role) {
    return names.stream().map(name -> find(name, user, role)).toList();
  }

  private Reference find(String name, Element user, Role role) {
    TypeElement from = Mirrors.enclosingType(user);
    int dot = name.lastIndexOf('.');
    String simple = name.substring(dot + 1);
    TypeElement owner = dot < 0 ? from : findType(name.substring(0, dot), from);
    Map<String, ExecutableElement> known = owner == null ? Map.of() : methodsOf(owner, role);
    if (known.containsKey(simple)) {
      return new Reference(name, known.get(simple), null);
    }
    String near =
        Spelling.nearest(
            simple, known.keySet().stream().filter(each -> !user.equals(known.get(each))).toList());
    return new Reference(
        name,
        null,
        near != null ? name.substring(0, dot + 1) + near : nearInPackage(name, user, role));
  }

  /** The name's class may be misspelt, wrong or left out. */
  private @Nullable String nearInPackage(String name, Element user, Role role) {
    PackageElement home = env.elements().getPackageOf(user);
    String prefix = home.isUnnamed() ? "" : home.getQualifiedName() + ".";
    Map<String, String> bySpelling = new LinkedHashMap<>();
    Deque<TypeElement> pending =
        new ArrayDeque<>(ElementFilter.typesIn(home.getEnclosedElements()));
    while (!pending.isEmpty()) {
      TypeElement type = pending.remove();
      pending.addAll(ElementFilter.typesIn(type.getEnclosedElements()));
      for (ExecutableElement method : methodsOf(type, role).values()) {
        if (!method.equals(user)) {
          String proposal = SystemModel.qualifiedName(method).substring(prefix.length());
          bySpelling.put(proposal, proposal);
          bySpelling.put(prefix + proposal, proposal);
          bySpelling.putIfAbsent(type.getSimpleName() + "." + method.getSimpleName(), proposal);
          bySpelling.putIfAbsent(method.getSimpleName().toString(), proposal);
        }
      }
    }
    String near = Spelling.nearest(name, bySpelling.keySet());
    return bySpelling.get(near != null ? near : name.substring(name.lastIndexOf('.') + 1));
  }

  private Map<String, ExecutableElement> methodsOf(TypeElement owner, Role role) {
    return methods
        .computeIfAbsent(role, _ -> new HashMap<>())
        .computeIfAbsent(
            owner,
            _ -> {
              Map<String, ExecutableElement> byName = new LinkedHashMap<>();
              for (ExecutableElement method :
                  ElementFilter.methodsIn(owner.getEnclosedElements())) {
                if (Mirrors.has(method, role.annotation())) {
                  byName.putIfAbsent(method.getSimpleName().toString(), method);
                }
              }
              return byName;
            });
  }

  /** Looks outwards from the class to its package, then takes the name as qualified. */
  private @Nullable TypeElement findType(String name, TypeElement from) {
    if (!SourceVersion.isName(name)) {
      return null;
    }
    for (Element scope = from;
        scope instanceof QualifiedNameable named;
        scope = scope.getEnclosingElement()) {
      TypeElement type = Lookup.type(env.elements(), named.getQualifiedName() + "." + name, from);
      if (type != null) {
        return type;
      }
    }
    return Lookup.type(env.elements(), name, from);
  }
}
