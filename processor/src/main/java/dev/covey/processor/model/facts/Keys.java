package dev.covey.processor.model.facts;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * Names an element in a way that its source and its class file agree on: {@code Game$Pos} for a
 * type, {@code Game$Pos#x} for a field, {@code Game#move(PosMut,float[])} for a method and {@code
 * Game#move(PosMut,float[])1} for a parameter.
 *
 * <p>Parameter types go by their simple names, as a view is still missing when a source is first
 * seen. Overloads that those cannot tell apart go by their qualified names.
 */
public final class Keys {
  static final String MEMBER = "#";

  /** The position of the superclass among the supertypes, as class files number them. */
  static final int SUPERCLASS = 0xFFFF;

  private Keys() {}

  /** The key of a type, a member or a parameter. */
  public static String of(Element element) {
    return of(element, false);
  }

  /** The key that also tells overloads apart whose parameters' types share a simple name. */
  public static String exact(Element element) {
    return of(element, true);
  }

  /** The key of an interface in a type's {@code implements} clause, or of its superclass. */
  static String ofSupertype(String type, int position) {
    return type + MEMBER + ":" + position;
  }

  /** Takes the parameters' erased types by their binary or qualified names. */
  static String ofMethod(String type, String name, List<String> parameters, boolean exact) {
    return parameters.stream()
        .map(each -> each.replace('/', '.').replace('$', '.'))
        .map(each -> exact ? each : each.substring(each.lastIndexOf('.') + 1))
        .collect(Collectors.joining(",", type + MEMBER + name + "(", ")"));
  }

  /** The element itself if it is a type, else the nearest type around it. */
  static TypeElement typeOf(Element element) {
    return isType(element) ? (TypeElement) element : typeOf(outerOf(element));
  }

  /** The outermost type that holds the element. */
  public static TypeElement topLevelOf(Element element) {
    TypeElement type = typeOf(element);
    Element outer = type.getEnclosingElement();
    return outer == null || outer.getKind() == ElementKind.PACKAGE ? type : topLevelOf(outer);
  }

  /** What encloses a type, a member or a parameter. */
  static Element outerOf(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  static boolean isType(Element element) {
    return element.getKind().isClass() || element.getKind().isInterface();
  }

  private static String of(Element element, boolean exact) {
    Element outer = outerOf(element);
    String name = element.getSimpleName().toString();
    if (isType(element)) {
      return isType(outer) ? of(outer) + "$" + name : name;
    }
    return switch (element.getKind()) {
      case PARAMETER -> of(outer, exact) + NamedParameter.indexOf(element);
      case METHOD, CONSTRUCTOR ->
          ofMethod(
              of(outer),
              name,
              ((ExecutableElement) element)
                  .getParameters().stream().map(each -> erased(each.asType())).toList(),
              exact);
      default -> of(typeOf(element)) + MEMBER + name;
    };
  }

  private static String erased(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> erased(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED ->
          ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString();
      case ERROR -> ((DeclaredType) type).asElement().getSimpleName().toString();
      case TYPEVAR -> erased(((TypeVariable) type).getUpperBound());
      case INTERSECTION -> erased(((IntersectionType) type).getBounds().get(0));
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }
}
