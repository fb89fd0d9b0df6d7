package dev.covey.processor.validation;

import dev.covey.processor.model.MethodBodies;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.facts.Facts;
import dev.covey.processor.model.storage.ComponentInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** The findings of validation, each tied to the user's element. */
@SuppressWarnings("AnnotateFormatMethod") // Its annotation is no dependency of ours.
public final class Report {
  private record Finding(Diagnostic.Kind kind, Element element, String message) {}

  private record BodyError(MethodBodies.Place place, String message) {}

  private final List<Finding> findings = new ArrayList<>();
  private final List<BodyError> bodyErrors = new ArrayList<>();
  private final List<UnresolvedTypeException> missing = new ArrayList<>();

  /** Makes an empty report. */
  public Report() {}

  /** Adds an error. The text says what was found, why it is wrong and what to write. */
  public void error(ErrorCode code, Element element, String template, Object... arguments) {
    String text = Advice.amend(String.format(Locale.ROOT, template, arguments), element);
    findings.add(new Finding(Diagnostic.Kind.ERROR, element, format(code, text)));
  }

  /** Adds an error inside a method's body. */
  public void error(
      ErrorCode code, MethodBodies.Place place, String template, Object... arguments) {
    bodyErrors.add(
        new BodyError(place, format(code, String.format(Locale.ROOT, template, arguments))));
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
  public void stopWaiting(Set<String> explained, List<ComponentInfo> components) {
    for (UnresolvedTypeException type : missing) {
      if (!explained.contains(simpleName(type))) {
        error(
            ErrorCode.UNRESOLVED_TYPE,
            type.user(),
            "%s %s",
            type.user().getSimpleName(),
            Advice.forMissingType(type.typeName(), simpleName(type), components));
      }
    }
    missing.clear();
  }

  /** Adds a warning, which does not stop code from being written. */
  public void warning(ErrorCode code, Element element, String template, Object... arguments) {
    String text = String.format(Locale.ROOT, template, arguments);
    findings.add(new Finding(Diagnostic.Kind.WARNING, element, format(code, text)));
  }

  /** Adds all that {@code other} found. */
  public void addAll(Report other) {
    findings.addAll(other.findings);
    bodyErrors.addAll(other.bodyErrors);
    missing.addAll(other.missing);
  }

  /** Whether anything stops code from being written. */
  public boolean hasErrors() {
    return !bodyErrors.isEmpty()
        || findings.stream().anyMatch(finding -> finding.kind() == Diagnostic.Kind.ERROR);
  }

  /** Hands each distinct finding to the compiler. */
  public void print(Messager messager, Facts facts) {
    findings.stream().distinct().forEach(each -> print(each, messager, facts));
    bodyErrors.forEach(each -> each.place().print(Diagnostic.Kind.ERROR, each.message()));
  }

  /** The compiler has no place for an element from a class file, so the message names it. */
  private static void print(Finding finding, Messager messager, Facts facts) {
    String place = facts.placeOf(finding.element());
    if (place == null) {
      messager.printMessage(
          finding.kind(), finding.message(), Facts.forCompiler(finding.element()));
    } else {
      messager.printMessage(finding.kind(), place + ": " + finding.message());
    }
  }

  /** The text behind its code's tag. */
  public static String format(ErrorCode code, String text) {
    return code.tag() + " " + text;
  }

  private static String simpleName(UnresolvedTypeException type) {
    return type.typeName().substring(type.typeName().lastIndexOf('.') + 1);
  }
}
