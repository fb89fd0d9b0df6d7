package dev.covey.processor.validation.system;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Event;
import dev.covey.annotation.Message;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.Role;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks that a method has the shape that its role needs. */
final class MethodChecks {
  private final SystemModel system;
  private final Report report;

  MethodChecks(SystemModel system, Report report) {
    this.system = system;
    this.report = report;
  }

  void check() {
    ExecutableElement method = system.method();
    DeclarationChecks.checkReachable(method, report);
    DeclarationChecks.checkNameable(method.getReturnType(), method, report);
    if (Role.of(method).size() > 1) {
      fail("has several of @GameSystem, @Observes and @Condition. Keep one.");
      return;
    }
    for (TypeMirror thrown : method.getThrownTypes()) {
      if (thrown.getKind() == TypeKind.DECLARED
          && !Mirrors.inherits(thrown, ClassName.get(Exception.class))
          && !Mirrors.inherits(thrown, ClassName.get(Error.class))) {
        fail("throws " + thrown + ", which no error handler takes. Throw an Exception instead.");
      }
    }
    if (!method.getTypeParameters().isEmpty()) {
      fail("is generic, so its access cannot be known. Name the exact types.");
    }
    if (!system.isStatic() && !Mirrors.enclosingType(method).getTypeParameters().isEmpty()) {
      fail("is an instance method of a generic class. Make it static, or move it.");
    }
    if (system.declared().stream().filter(Parameter.Input.class::isInstance).count() > 1) {
      fail("has several inputs. Keep one @In or On parameter; a record can carry several values.");
      return;
    }
    Parameter.Input input = system.input();
    if (system.role() != Role.OBSERVER && input != null && input.event() != null) {
      fail("takes On, which only an observer is given. Mark it @Observes instead.");
      return;
    }
    switch (system.role()) {
      case SYSTEM -> checkSystem();
      case OBSERVER -> checkObserver();
      case CONDITION -> checkCondition();
    }
  }

  private void checkSystem() {
    if (system.hasResult() && runsPerEntity()) {
      fail("runs once per entity, so it has no one result. Return void, or loop over a Query.");
    } else if (system.hasResult() && !system.isManual()) {
      report.error(
          ErrorCode.IGNORED_RESULT,
          system.method(),
          "The system %s returns a value that nothing would read. Return void, or write `manual ="
              + " true` and pipe or run its descriptor.",
          system.name());
    } else if (system.input() != null && !system.isManual()) {
      fail(
          "takes an input that no schedule would give. Write `manual = true`, and pipe into or run"
              + " its descriptor.");
    }
    if (system.isStatic() && system.onlyReadsInstance()) {
      fail("is static, so it has no instance. Remove `readOnlyInstance`.");
    } else if (system.isParallel() && !system.isStatic() && !system.onlyReadsInstance()) {
      fail(
          "would use its instance from several threads. Write `readOnlyInstance = true` if it only"
              + " reads it, or remove `parallel`.");
    }
    if (system.asksToKeepViews() && (system.isParallel() || !system.isPerEntity())) {
      fail("has no single loop over entities whose views it could keep. Remove `keepViews`.");
    }
    if (system.isParallel() && system.needsMainThread()) {
      fail("is bound to the main thread, so it cannot use others. Remove `parallel`.");
    }
  }

  private void checkObserver() {
    Parameter.Input input = system.input();
    TypeMirror event = input == null ? null : input.event();
    TypeElement observed = event == null ? null : Mirrors.elementOf(event);
    if (event == null && !system.isResolved()) {
      return;
    }
    if (event == null || !system.declared().get(0).equals(input)) {
      fail("does not say what it observes. Make its first parameter On<YourEvent>.");
    } else if (!isEvent(event) && observed != null && Mirrors.has(observed, Message.class)) {
      fail(
          ("observes the message %1$s as an event, but messages are queued and trigger nothing. Read it with"
                  + " MessageReader<%1$s> in a @GameSystem, or mark it @Event.")
              .formatted(ProposedCode.type(event, system.method())));
    } else if (!isEvent(event)) {
      fail("observes " + event + ", which is not an event. Mark that type @Event.");
    } else if (!ParameterChecks.isExact(event)) {
      fail("leaves a type argument of its event open. Give a class for each.");
    }
    if (system.hasResult()) {
      fail("returns a value that nothing would read. Return void.");
    }
    if (runsPerEntity()) {
      fail(
          "runs once per event, not per entity. Take a Query, and get the event's target from it.");
    }
    if (system.parameters().stream()
        .anyMatch(each -> each instanceof Parameter.World world && !world.deferred())) {
      fail("takes World, but may not change the world's structure. Take DeferredWorld.");
    }
    for (TypeMirror component : system.observed()) {
      ParameterChecks.checkComponent(component, "@Observes", system.method(), report);
    }
  }

  private void checkCondition() {
    if (system.method().getReturnType().getKind() != TypeKind.BOOLEAN) {
      fail("gives no answer. Return boolean.");
    }
    if (runsPerEntity()) {
      fail("runs once, not per entity. Take a Query.");
      return;
    }
    for (Parameter parameter : system.parameters()) {
      if (parameter.changesWorld()) {
        fail(
            "can change the world through `%s`, but may only read. Take a parameter that reads."
                .formatted(parameter.name()));
      }
    }
  }

  /** A parameter that is nothing at all has an error of its own. */
  private boolean runsPerEntity() {
    return system.loop().terms().stream().anyMatch(term -> !(term instanceof Term.Invalid));
  }

  /** The runtime's lifecycle events need no annotation. */
  private static boolean isEvent(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    return element != null
        && (Mirrors.has(element, Event.class)
            || Stream.of("Add", "Insert", "Discard", "Remove", "Despawn")
                .anyMatch(name -> Mirrors.is(type, RuntimeTypes.ecs(name))));
  }

  void fail(String problem) {
    ErrorCode code =
        switch (system.role()) {
          case SYSTEM -> ErrorCode.BAD_SYSTEM;
          case OBSERVER -> ErrorCode.BAD_OBSERVER;
          case CONDITION -> ErrorCode.BAD_CONDITION;
        };
    report.error(code, system.method(), "The %s %s %s", system.role(), system.name(), problem);
  }
}
