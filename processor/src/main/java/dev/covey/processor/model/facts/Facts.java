package dev.covey.processor.model.facts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Answers alike for an element from source, from an earlier build and from a library. */
public final class Facts {
  private final Elements elements;
  private final Types types;
  private final Predicate<TypeElement> lacksSource;
  private final EarlierBuilds earlier;

  /** Takes the test for a type of which javac is known to have no source. */
  public Facts(ProcessingEnvironment environment, Predicate<TypeElement> lacksSource) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.lacksSource = lacksSource;
    this.earlier = new EarlierBuilds(environment);
  }

  /** Whether the compiler has the element's source. */
  public boolean isSource(Element element) {
    // After the first round, Eclipse's compiler no longer says where a source's parameter stands.
    if (element.getKind() == ElementKind.PARAMETER && element.getEnclosingElement() == null) {
      return true;
    }
    TypeElement top = Keys.topLevelOf(element);
    return !lacksSource.test(top) && !EclipseBindings.isFromClassFile(top);
  }

  /** Whether the type was compiled apart, and so may be replaced without this code's knowledge. */
  public boolean isFromLibrary(TypeElement type) {
    return !isSource(type) && !earlier.isInOutput(type);
  }

  /** What was recorded of a top-level type, if the compiler has only its class file. */
  public Optional<FactSheet> recordOf(TypeElement top) {
    return isSource(top) ? Optional.empty() : earlier.recordOf(top);
  }

  /** The element's doc comment, or null. */
  public @Nullable String docComment(Element element) {
    return isSource(element) ? elements.getDocComment(element) : recorded(element).doc();
  }

  /** The nullness of a field's or a parameter's type, or of a method's result. */
  public Nullness nullness(Element element) {
    Nullness shown = Nullness.shownOn(element, valueType(element, element.asType()));
    return isSource(element)
        ? shown
        : shown.and(recorded(element).nullness()).and(compiled(element).nullness());
  }

  /** The same, with the type arguments that {@code heir} gives to the type that declares it. */
  public Nullness nullness(Element element, TypeElement heir) {
    TypeElement owner = element.getEnclosingElement() == null ? heir : Keys.typeOf(element);
    if (owner.equals(heir) || owner.getTypeParameters().isEmpty()) {
      return nullness(element);
    }
    for (Map.Entry<Integer, TypeMirror> each : supertypesOf(heir).entrySet()) {
      TypeMirror clause = each.getValue();
      if (clause.getKind() == TypeKind.DECLARED
          && types.isSubtype(types.erasure(clause), types.erasure(owner.asType()))) {
        TypeElement parent = (TypeElement) types.asElement(clause);
        return nullness(element, parent)
            .substituted(
                typeIn(parent, element),
                parent.getTypeParameters(),
                supertypeNullness(heir, each.getKey(), clause));
      }
    }
    return nullness(element);
  }

  /** Members of one type, in the order in which its source declares them. */
  public <E extends Element> List<E> inOrder(List<E> members) {
    if (members.size() < 2 || isSource(members.get(0))) {
      return members;
    }
    TypeElement owner = Keys.typeOf(Keys.outerOf(members.get(0)));
    return members.stream()
        .sorted(
            Comparator.comparingInt(
                    (E member) -> position(recordOf(Keys.topLevelOf(owner)), member))
                .thenComparingInt(member -> position(earlier.classFileOf(owner), member)))
        .toList();
  }

  /** The method's parameters, under the names that its source gave them if those are known. */
  public List<? extends VariableElement> parametersOf(ExecutableElement method) {
    return isSource(method)
        ? method.getParameters()
        : IntStream.range(0, method.getParameters().size())
            .mapToObj(i -> named(method, i))
            .toList();
  }

  /** Whether a record's canonical constructor is written out, and so may check or change values. */
  public boolean hasWrittenConstructor(TypeElement record) {
    if (isSource(record)) {
      return ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
          .noneMatch(each ->
              elements.getOrigin(each) == Elements.Origin.MANDATED
                  || EclipseBindings.isImplicit(each));
    }
    return find(recordOf(Keys.topLevelOf(record)), record)
        .or(() -> find(earlier.classFileOf(record), record))
        .map(Fact::written)
        .orElse(true);
  }

  /** What the code of a record, of which there is no source, does to its fields. */
  public Rebuilding compiledRebuilding(TypeElement record) {
    return Rebuilding.of(recorded(record))
        .or(() -> Rebuilding.of(compiled(record)))
        .orElse(Rebuilding.UNKNOWN);
  }

  /** Whether a method is written out in source, where the compiler does not show its body. */
  public static boolean isWrittenUnseen(ExecutableElement method) {
    return EclipseBindings.isWritten(method);
  }

  /** Whether a record's accessor, of which there is no source, is the one that Java supplies. */
  public boolean isImplicitAccessor(ExecutableElement accessor) {
    return !recorded(accessor).written() && !compiled(accessor).written();
  }

  /** Whether every call of a system, of which there is no source, writes to this view. */
  public boolean isAlwaysWritten(VariableElement view) {
    return !isSource(view) && recorded(view).written();
  }

  /** What was recorded of the body of a system, or of its use of a parameter, without source. */
  public Set<String> usesOf(Element element) {
    return isSource(element) ? Set.of() : recorded(element).uses();
  }

  /**
   * Whether {@code @SuppressWarnings} names the code on the element or around it. A package and a
   * module do not count, as a build that compiles only some classes would not see them.
   */
  public boolean suppresses(String code, Element element) {
    for (Element each = element;
        each != null
            && each.getKind() != ElementKind.PACKAGE
            && each.getKind() != ElementKind.MODULE;
        each = each.getEnclosingElement()) {
      if (isSource(each) ? Suppressions.on(each).contains(code) : wasSuppressed(code, each)) {
        return true;
      }
    }
    return false;
  }

  private boolean wasSuppressed(String code, Element element) {
    return recordOf(Keys.topLevelOf(element))
        .filter(sheet -> sheet.suppresses(code, element))
        .isPresent();
  }

  /** The file and line of an element of which there is no source, or null. */
  public @Nullable String placeOf(Element element) {
    if (element.getKind() == ElementKind.MODULE || isSource(element)) {
      return null;
    }
    TypeElement top = Keys.topLevelOf(element);
    String file = recorded(top).name();
    String folder = elements.getPackageOf(top).getQualifiedName().toString().replace('.', '/');
    Element placed = element;
    while (!placed.equals(top) && recorded(placed).line() == 0) {
      placed = Keys.outerOf(placed);
    }
    int line = recorded(placed).line();
    return line == 0 ? null : (folder.isEmpty() ? "" : folder + "/") + file + ":" + line;
  }

  /** The element as the compiler's own utilities accept it. */
  public static Element forCompiler(Element element) {
    return NamedParameter.unwrap(element);
  }

  private VariableElement named(ExecutableElement method, int index) {
    NamedParameter shown =
        new NamedParameter(method, index, method.getParameters().get(index).getSimpleName());
    String name = recorded(shown).name();
    if (name == null) {
      name = compiled(shown).name();
    }
    return name == null ? shown : new NamedParameter(method, index, elements.getName(name));
  }

  private Nullness supertypeNullness(TypeElement heir, int position, TypeMirror clause) {
    Nullness shown = Nullness.shownOn(clause);
    String key = Keys.ofSupertype(Keys.of(heir), position);
    return isSource(heir)
        ? shown
        : earlier
            .classFileOf(heir)
            .flatMap(sheet -> sheet.get(key))
            .map(fact -> shown.and(fact.nullness()))
            .orElse(shown);
  }

  private TypeMirror typeIn(TypeElement heir, Element element) {
    Element member = element.getKind() == ElementKind.PARAMETER ? Keys.outerOf(element) : element;
    TypeMirror type = types.asMemberOf((DeclaredType) heir.asType(), member);
    return member.equals(element)
        ? valueType(element, type)
        : ((ExecutableType) type).getParameterTypes().get(NamedParameter.indexOf(element));
  }

  private static TypeMirror valueType(Element element, TypeMirror type) {
    return element instanceof ExecutableElement ? ((ExecutableType) type).getReturnType() : type;
  }

  private static Map<Integer, TypeMirror> supertypesOf(TypeElement type) {
    Map<Integer, TypeMirror> clauses = new LinkedHashMap<>();
    type.getInterfaces().forEach(each -> clauses.put(clauses.size(), each));
    clauses.put(Keys.SUPERCLASS, type.getSuperclass());
    return clauses;
  }

  private Fact recorded(Element element) {
    return find(recordOf(Keys.topLevelOf(element)), element).orElse(Fact.NONE);
  }

  private Fact compiled(Element element) {
    return find(earlier.classFileOf(Keys.typeOf(element)), element).orElse(Fact.NONE);
  }

  private static Optional<Fact> find(Optional<FactSheet> sheet, Element element) {
    return sheet.flatMap(each -> each.factOf(element));
  }

  private static int position(Optional<FactSheet> sheet, Element member) {
    return sheet.flatMap(each -> each.positionOf(member)).orElse(Integer.MAX_VALUE);
  }
}
