package dev.covey.processor.model.storage;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Component;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Provide;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.RelationshipTarget;
import dev.covey.annotation.Require;
import dev.covey.annotation.Storage;
import dev.covey.processor.model.KotlinStubs;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What a component's annotations say, which is all that other types' code needs of it. */
public record ComponentInfo(TypeElement type) {
  /** The component that {@code type} names, or null if it is none. */
  public static @Nullable ComponentInfo of(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    return element != null && Mirrors.has(element, Component.class)
        ? new ComponentInfo(element)
        : null;
  }

  /** The component's class. */
  public ClassName name() {
    return ClassName.get(type);
  }

  /** The class that describes it to the runtime. */
  public ClassName companion() {
    return Names.companion(type, "Component");
  }

  /** Whether it is a record, and so has generated views. */
  public boolean isRecord() {
    // A @JvmRecord is one only as a class file. Its code was generated from a stub, which is none.
    return type.getKind() == ElementKind.RECORD && !KotlinStubs.isKotlinClass(type);
  }

  /** How it lies in memory. */
  public Layout layout() {
    return isRecord()
        ? Layout.valueOf(Mirrors.string(type, Component.class, "layout", "COLUMNS"))
        : Layout.REFERENCE;
  }

  /** Where it is kept. */
  public Storage storage() {
    return Storage.valueOf(Mirrors.string(type, Component.class, "storage", "TABLE"));
  }

  /** The stem of the views' names as it was written, or empty. */
  public String chosenViewStem() {
    return Mirrors.string(type, Component.class, "view", "");
  }

  /** A record's view for writing or for reading. */
  public ClassName view(boolean writes) {
    String stem = chosenViewStem();
    String valid = SourceVersion.isIdentifier(stem) ? stem : type.getSimpleName().toString();
    return ClassName.get(Mirrors.packageOf(type), valid + (writes ? "Mut" : "Ref"));
  }

  /** Whether it can be changed only by insertion, as either side of a relationship can. */
  public boolean isImmutable() {
    return Boolean.parseBoolean(Mirrors.string(type, Component.class, "immutable", "false"))
        || Mirrors.has(type, Relationship.class)
        || Mirrors.has(type, RelationshipTarget.class);
  }

  /** Whether scenes leave it out. */
  public boolean isComputed() {
    return Boolean.parseBoolean(Mirrors.string(type, Component.class, "computed", "false"));
  }

  /** Its methods that carry the annotation. */
  public List<ExecutableElement> methodsWith(Class<? extends Annotation> annotation) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> Mirrors.has(method, annotation))
        .toList();
  }

  /** Whether one of its methods makes the value of this required component. */
  public boolean provides(ComponentInfo required) {
    return methodsWith(Provide.class).stream()
        .anyMatch(method -> required.equals(of(method.getReturnType())));
  }

  /** The types that it requires directly. */
  public List<TypeMirror> required() {
    return Mirrors.classes(type, Require.class, "value");
  }

  /** This component, followed by all that it requires, directly or not. */
  public List<ComponentInfo> withRequired() {
    List<ComponentInfo> all = new ArrayList<>(List.of(this));
    for (int next = 0; next < all.size(); next++) {
      for (TypeMirror named : all.get(next).required()) {
        ComponentInfo required = of(named);
        if (required != null && !all.contains(required)) {
          all.add(required);
        }
      }
    }
    return all;
  }

  /** The types that its own {@code @Excludes} names. {@link Exclusion} knows the whole relation. */
  public List<TypeMirror> excluded() {
    return Mirrors.classes(type, Excludes.class, "value");
  }

  @Override
  public String toString() {
    return type.getSimpleName().toString();
  }
}
