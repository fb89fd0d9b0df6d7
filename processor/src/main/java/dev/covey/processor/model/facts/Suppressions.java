package dev.covey.processor.model.facts;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Reads Covey's codes from {@code @SuppressWarnings}. A class file loses that annotation, so a
 * {@link FactSheet} keeps each use of it as an entry such as {@code COVEY034@Game#move(PosMut)}.
 */
public final class Suppressions {
  private Suppressions() {}

  /** The entries for a type in source and for all that is declared in it. */
  public static Set<String> in(TypeElement type) {
    Set<String> entries = new TreeSet<>();
    collect(type, entries);
    return entries;
  }

  /** The codes that stand on an element in source. */
  public static List<String> on(Element element) {
    SuppressWarnings annotation = Facts.forCompiler(element).getAnnotation(SuppressWarnings.class);
    return annotation == null
        ? List.of()
        : Stream.of(annotation.value()).filter(name -> name.matches("COVEY\\d+")).toList();
  }

  static String entry(String code, Element element) {
    return code + "@" + Keys.of(element);
  }

  private static void collect(Element element, Set<String> entries) {
    if (element instanceof ExecutableElement method) {
      for (int i = 0; i < method.getParameters().size(); i++) {
        for (String code : on(method.getParameters().get(i))) {
          entries.add(entry(code, method) + i);
        }
      }
    } else if (Keys.isType(element)) {
      element.getEnclosedElements().forEach(member -> collect(member, entries));
    }
    if (element.getKind() != ElementKind.STATIC_INIT) {
      on(element).forEach(code -> entries.add(entry(code, element)));
    }
  }
}
