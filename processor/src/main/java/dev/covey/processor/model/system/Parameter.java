package dev.covey.processor.model.system;

import dev.covey.annotation.IfPresent;
import dev.covey.annotation.Message;
import dev.covey.annotation.Resource;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.UnresolvedTypeException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One parameter of a system. */
public sealed interface Parameter {
  /** Its declaration. */
  VariableElement element();

  /** Its name in the source. */
  default String name() {
    return element().getSimpleName().toString();
  }

  /** The parameter itself, or all that a group holds. */
  default Stream<Parameter> leaves() {
    return Stream.of(this);
  }

  /** Whether it remembers how far it has read. */
  default boolean hasCursor() {
    return this instanceof Removed
        || (this instanceof Shared shared
            && (shared.kind() == SharedKind.MESSAGE_READER
                || shared.kind() == SharedKind.MESSAGE_MUTATOR));
  }

  /** Whether it is a resource that is taken by its own type, which reads it as {@code Res} does. */
  default boolean isResourceValue() {
    return this instanceof Shared shared && shared.form() == SharedForm.VALUE;
  }

  /** Whether it can change the world, at once or later. */
  default boolean changesWorld() {
    return false;
  }

  /**
   * Data of the entity that the system is at.
   *
   * @param alwaysWritten whether every call of the system is sure to mark it changed
   * @param passedOn whether the system is seen to pass it on or store it
   * @param largeCalls whether the system is seen to call a wide record's method through it
   */
  record Row(
      VariableElement element,
      Term term,
      boolean alwaysWritten,
      boolean passedOn,
      boolean largeCalls)
      implements Parameter {
    @Override
    public boolean changesWorld() {
      return term.components().stream().anyMatch(Term.Data::writes);
    }
  }

  /**
   * A {@code Query}, {@code Single} or {@code Populated}, whose model has one term.
   *
   * @param movesViews whether its loops may move a record's views along, as nothing keeps them
   */
  record Query(VariableElement element, QueryModel query, boolean movesViews) implements Parameter {
    /** The simple name of the parameter's type. */
    public String wrapper() {
      return ((DeclaredType) element.asType()).asElement().getSimpleName().toString();
    }

    @Override
    public boolean changesWorld() {
      return query.components().stream().anyMatch(Term.Data::writes);
    }
  }

  /** A resource, or the messages of one type. */
  record Shared(VariableElement element, SharedKind kind, TypeMirror target, SharedForm form)
      implements Parameter {
    /** Whether the system is skipped while the resource is missing. */
    public boolean skipsIfMissing() {
      return Mirrors.has(element, IfPresent.class)
          && (kind == SharedKind.RES || kind == SharedKind.RES_MUT);
    }

    @Override
    public boolean changesWorld() {
      return kind.writes();
    }

    boolean needsMainThread() {
      TypeElement type = Mirrors.elementOf(target);
      return type != null
          && kind.marker() == Resource.class
          && Boolean.parseBoolean(Mirrors.string(type, Resource.class, "mainThread", "false"));
    }
  }

  /** A {@code Local}; {@code initial} is null if its type has no default. */
  record Local(VariableElement element, TypeMirror state, @Nullable InitialValue initial)
      implements Parameter {}

  /** {@code Commands}. */
  record Commands(VariableElement element) implements Parameter {
    @Override
    public boolean changesWorld() {
      return true;
    }
  }

  /** A {@code Spawner}. */
  record Spawner(VariableElement element, TypeMirror bundle) implements Parameter {
    @Override
    public boolean changesWorld() {
      return true;
    }
  }

  /** {@code RemovedComponents}. */
  record Removed(VariableElement element, TypeMirror component) implements Parameter {}

  /** {@code Related}; {@code relationship} is null if {@code @Of} is missing. */
  record Related(VariableElement element, @Nullable TypeMirror relationship) implements Parameter {}

  /** The whole {@code World}, or a {@code DeferredWorld}. */
  record World(VariableElement element, boolean deferred) implements Parameter {
    @Override
    public boolean changesWorld() {
      return true;
    }
  }

  /** What the caller passes: an {@code @In} value, or the {@code On} of {@code event}. */
  record Input(VariableElement element, @Nullable TypeMirror event) implements Parameter {}

  /** A {@code @SystemParam} record. */
  record Group(VariableElement element, List<Parameter> members) implements Parameter {
    @Override
    public Stream<Parameter> leaves() {
      return members.stream().flatMap(Parameter::leaves);
    }
  }

  /** A {@code @SystemParam} type that cannot be made, and the sentences that say why. */
  record BrokenGroup(VariableElement element, String problem) implements Parameter {}

  /** A parameter that mentions a type which a later round may supply. */
  record Unresolved(VariableElement element, UnresolvedTypeException missing)
      implements Parameter {}

  /** A parameter type whose argument is missing or a wildcard. */
  record Inexact(VariableElement element) implements Parameter {}

  /** How a parameter spells its access to data that belongs to no entity. */
  enum SharedForm {
    /** As the type that its kind names, such as {@code Res<Score>}. */
    WRAPPER,
    /** As the resource's own type. */
    VALUE,
    /** As the generated view of a record resource. */
    VIEW
  }

  /** The ways to reach data that belongs to no entity. */
  enum SharedKind {
    RES("Res", false),
    RES_MUT("ResMut", true),
    OPTIONAL_RES("OptionalRes", false),
    OPTIONAL_RES_MUT("OptionalResMut", true),
    MESSAGE_READER("MessageReader", false),
    MESSAGE_WRITER("MessageWriter", true),
    MESSAGE_MUTATOR("MessageMutator", true);

    private final String typeName;
    private final boolean writes;

    SharedKind(String typeName, boolean writes) {
      this.typeName = typeName;
      this.writes = writes;
    }

    /** The simple name of the parameter's type. */
    public String typeName() {
      return typeName;
    }

    /** The annotation that the type argument must carry. */
    public Class<? extends Annotation> marker() {
      return switch (this) {
        case RES, RES_MUT, OPTIONAL_RES, OPTIONAL_RES_MUT -> Resource.class;
        case MESSAGE_READER, MESSAGE_WRITER, MESSAGE_MUTATOR -> Message.class;
      };
    }

    /** Whether it can change what it reaches. */
    public boolean writes() {
      return writes;
    }
  }
}
