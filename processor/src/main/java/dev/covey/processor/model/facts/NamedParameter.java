package dev.covey.processor.model.facts;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ElementVisitor;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A parameter from a class file, which the compiler may call {@code arg0}, under its real name. */
record NamedParameter(ExecutableElement method, int index, Name name) implements VariableElement {
  /** The compiler's own element, which is all that the compiler's utilities accept. */
  static Element unwrap(Element element) {
    return element instanceof NamedParameter named ? named.parameter() : element;
  }

  /** The position of any parameter in its method. */
  static int indexOf(Element parameter) {
    return parameter instanceof NamedParameter named
        ? named.index
        : ((ExecutableElement) Keys.outerOf(parameter)).getParameters().indexOf(parameter);
  }

  private VariableElement parameter() {
    return method.getParameters().get(index);
  }

  @Override
  public Name getSimpleName() {
    return name;
  }

  @Override
  public TypeMirror asType() {
    return parameter().asType();
  }

  @Override
  public ElementKind getKind() {
    return ElementKind.PARAMETER;
  }

  @Override
  public Set<Modifier> getModifiers() {
    return parameter().getModifiers();
  }

  @Override
  public @Nullable Object getConstantValue() {
    return null;
  }

  @Override
  public Element getEnclosingElement() {
    return method;
  }

  @Override
  public List<? extends Element> getEnclosedElements() {
    return List.of();
  }

  @Override
  public List<? extends AnnotationMirror> getAnnotationMirrors() {
    return parameter().getAnnotationMirrors();
  }

  @Override
  public <A extends Annotation> @Nullable A getAnnotation(Class<A> type) {
    return parameter().getAnnotation(type);
  }

  @Override
  public <A extends Annotation> A[] getAnnotationsByType(Class<A> type) {
    return parameter().getAnnotationsByType(type);
  }

  @Override
  public <R, P> R accept(ElementVisitor<R, P> visitor, P argument) {
    return visitor.visitVariable(this, argument);
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
