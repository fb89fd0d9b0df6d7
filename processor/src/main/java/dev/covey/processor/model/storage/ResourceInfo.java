package dev.covey.processor.model.storage;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Component;
import dev.covey.annotation.Resource;
import dev.covey.processor.model.KotlinStubs;
import dev.covey.processor.model.Mirrors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What a resource's declaration says about its view. */
public record ResourceInfo(TypeElement type) {
  /** The resource that {@code type} declares, or null if it is none. */
  public static @Nullable ResourceInfo of(TypeElement type) {
    return Mirrors.has(type, Resource.class) ? new ResourceInfo(type) : null;
  }

  /** The stem of the view's name as it was written, or empty. */
  public String chosenViewStem() {
    return Mirrors.string(type, Resource.class, "view", "");
  }

  /** The name that its view has, if it gets one. */
  public ClassName view() {
    String stem = chosenViewStem();
    String valid = SourceVersion.isIdentifier(stem) ? stem : type.getSimpleName().toString();
    return ClassName.get(Mirrors.packageOf(type), valid + "Mut");
  }

  /** Why such a type gets no view, as the end of a sentence about it, or null. */
  public @Nullable String whyNoView() {
    if (type.getKind() != ElementKind.RECORD || KotlinStubs.isKotlinClass(type)) {
      return "is no Java record";
    }
    if (!type.getTypeParameters().isEmpty()) {
      return "is generic";
    }
    return Mirrors.has(type, Component.class) && chosenViewStem().isEmpty()
        ? "is a component too"
        : null;
  }

  @Override
  public String toString() {
    return type.getSimpleName().toString();
  }
}
