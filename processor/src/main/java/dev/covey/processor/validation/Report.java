package dev.covey.processor.validation;

import dev.covey.processor.model.MethodBodies;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.facts.Facts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** The findings of validation, each tied to the user's element. */
@SuppressWarnings("AnnotateFormatMethod") // Its annotation is no dependency of ours.
public final class Report {
  /** A warning is silenced from {@code cause} too, which is most often the element itself. */
  private record Finding(
      Diagnostic.Kind kind, ErrorCode code, Element element, Element cause, String text) {}

  private record BodyFinding(
      Diagnostic.Kind kind, ErrorCode code, MethodBodies.Place place, String text) {}

  private final List<Finding> findings = new ArrayList<>();
  private final List<BodyFinding> bodyFindings = new ArrayList<>();
  private final List<UnresolvedTypeException> missing = new ArrayList<>();

  /** Makes an empty report. */
  public Report() {}

  /** Adds an error. The text says what was found, why it is wrong and what to write. */
  public void error(ErrorCode code, Element element, String template, Object... arguments) {
    String text = Advice.amend(String.format(Locale.ROOT, template, arguments), element);
    findings.add(new Finding(Diagnostic.Kind.ERROR, code, element, element, text));
  }

  /** Adds an error inside a method's body. */
  public void error(
      ErrorCode code, MethodBodies.Place place, String template, Object... arguments) {
    String text = String.format(Locale.ROOT, template, arguments);
    bodyFindings.add(new BodyFinding(Diagnostic.Kind.ERROR, code, place, text));
  }

  /** Notes a missing type, which becomes an error if no later round supplies it. */
  public void waitFor(UnresolvedTypeException type) {
    missing.add(type);
  }

  /** Runs checks, so that a missing type ends only these. */
  public void attempt(Runnable checks) {
    try {
      checks.run();
    } catch (UnresolvedTypeException e) {
      waitFor(e);
    }
  }

  /** Whether a type is missing. */
  public boolean isWaiting() {
    return !missing.isEmpty();
  }

  /** Whether each missing type has one of these simple names. */
  public boolean waitsOnlyFor(Set<String> names) {
    return missing.stream().allMatch(type -> names.contains(simpleName(type)));
  }

  /** Makes an error of each missing type, but for those with these simple names. */
  public void stopWaiting(Set<String> explained, Function<Element, NameAdvice> advice) {
    for (UnresolvedTypeException type : missing) {
      if (!explained.contains(simpleName(type))) {
        error(
            ErrorCode.UNRESOLVED_TYPE,
            type.user(),
            "%s %s",
            type.user().getSimpleName(),
            Advice.forMissingType(type.typeName(), advice.apply(type.user())));
      }
    }
    missing.clear();
  }

  /**
   * Adds a warning, which does not stop code from being written. The report adds how to suppress
   * it, and drops it where that is done.
   */
  public void warning(ErrorCode code, Element element, String template, Object... arguments) {
    warning(code, element, element, template, arguments);
  }

  /** Adds a warning at {@code element} that can also be suppressed on {@code cause}. */
  public void warning(
      ErrorCode code, Element element, Element cause, String template, Object... arguments) {
    String text = String.format(Locale.ROOT, template, arguments);
    findings.add(new Finding(Diagnostic.Kind.WARNING, code, element, cause, text));
  }

  /** Adds a warning inside a method's body. */
  public void warning(
      ErrorCode code, MethodBodies.Place place, String template, Object... arguments) {
    String text = String.format(Locale.ROOT, template, arguments);
    bodyFindings.add(new BodyFinding(Diagnostic.Kind.WARNING, code, place, text));
  }

  /**
   * Ties what was found at parameters to the methods of {@code type} that declare them. After the
   * first round, Eclipse's compiler no longer says what is around a parameter.
   */
  public void placeParametersIn(TypeElement type) {
    findings.replaceAll(each ->
        each.cause().getEnclosingElement() != null
            ? each
            : ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getParameters().contains(each.cause()))
                .map(method ->
                    new Finding(each.kind(), each.code(), each.element(), method, each.text()))
                .findFirst()
                .orElse(each));
  }

  /** Reports each wait for a class of this name as an error, which {@code reason} explains. */
  public void explainMissing(String name, String reason) {
    for (UnresolvedTypeException type : List.copyOf(missing)) {
      if (simpleName(type).equals(name)) {
        missing.remove(type);
        error(
            ErrorCode.UNRESOLVED_TYPE,
            type.user(),
            "%s uses the view %s, but %s",
            type.user().getSimpleName(),
            name,
            reason);
      }
    }
  }

  /** Adds all that {@code other} found. */
  public void addAll(Report other) {
    findings.addAll(other.findings);
    bodyFindings.addAll(other.bodyFindings);
    missing.addAll(other.missing);
  }

  /** Whether anything stops code from being written. */
  public boolean hasErrors() {
    return bodyFindings.stream().anyMatch(finding -> finding.kind() == Diagnostic.Kind.ERROR)
        || findings.stream().anyMatch(finding -> finding.kind() == Diagnostic.Kind.ERROR);
  }

  /** Hands each distinct finding to the compiler, but for the warnings that are suppressed. */
  public void print(ProcessingEnvironment compiler, Facts facts) {
    List<String> silenced = SuppressOption.codesIn(compiler.getOptions());
    for (Finding each : findings.stream().distinct().toList()) {
      String code = each.code().id();
      if (each.kind() == Diagnostic.Kind.ERROR
          || !(silenced.contains(code)
              || facts.suppresses(code, each.element())
              || facts.suppresses(code, each.cause()))) {
        print(each, compiler.getMessager(), facts);
      }
    }
    for (BodyFinding each : bodyFindings) {
      String code = each.code().id();
      if (each.kind() == Diagnostic.Kind.ERROR
          || !(silenced.contains(code) || each.place().suppresses(code))) {
        each.place().print(each.kind(), message(each.kind(), each.code(), each.text()));
      }
    }
  }

  /** The compiler has no place for an element from a class file, so the message names it. */
  private static void print(Finding finding, Messager messager, Facts facts) {
    String message = message(finding.kind(), finding.code(), finding.text());
    String place = facts.placeOf(finding.element());
    if (place == null) {
      messager.printMessage(finding.kind(), message, Facts.forCompiler(finding.element()));
    } else {
      messager.printMessage(finding.kind(), place + ": " + message);
    }
  }

  private static String message(Diagnostic.Kind kind, ErrorCode code, String text) {
    return kind == Diagnostic.Kind.ERROR
        ? format(code, text)
        : "%s To leave it as it is, write @SuppressWarnings(\"%s\") on the declaration or around it, or compile with -A%s=%2$s."
            .formatted(format(code, text), code.id(), SuppressOption.NAME);
  }

  /** The text behind its code's tag. */
  public static String format(ErrorCode code, String text) {
    return code.tag() + " " + text;
  }

  private static String simpleName(UnresolvedTypeException type) {
    return type.typeName().substring(type.typeName().lastIndexOf('.') + 1);
  }
}
