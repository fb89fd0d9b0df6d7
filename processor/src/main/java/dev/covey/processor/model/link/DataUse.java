package dev.covey.processor.model.link;

import com.palantir.javapoet.TypeName;
import dev.covey.annotation.Resource;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.system.FilterTerm;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.QueryModel;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.type.TypeMirror;

/**
 * One piece of data that a system reads or writes.
 *
 * @param entities what an entity passes if the system reaches its component; else an empty filter
 */
public record DataUse(Kind kind, String type, boolean writes, FilterTerm entities) {
  private static final FilterTerm ALL = new FilterTerm.All(List.of());

  /** What the data is. */
  public enum Kind {
    COMPONENT,
    RESOURCE,
    MESSAGES,
    INSTANCE,
    WORLD
  }

  /** All that the system reaches while it runs. Commands apply later, and do not count. */
  public static List<DataUse> of(SystemModel system) {
    List<DataUse> uses = new ArrayList<>();
    addQuery(system.loop(), uses);
    for (Parameter parameter : system.parameters()) {
      if (parameter instanceof Parameter.Query query) {
        addQuery(query.query(), uses);
      } else if (parameter instanceof Parameter.Shared shared) {
        Kind kind = shared.kind().marker() == Resource.class ? Kind.RESOURCE : Kind.MESSAGES;
        uses.add(new DataUse(kind, nameOf(shared.target()), shared.kind().writes(), ALL));
      } else if (parameter instanceof Parameter.Related related && related.relationship() != null) {
        uses.add(new DataUse(Kind.COMPONENT, nameOf(related.relationship()), false, ALL));
      } else if (parameter instanceof Parameter.World) {
        uses.add(new DataUse(Kind.WORLD, "", true, ALL));
      }
    }
    if (!system.isStatic()) {
      String owner = Mirrors.enclosingType(system.method()).getQualifiedName().toString();
      uses.add(new DataUse(Kind.INSTANCE, owner, !system.onlyReadsInstance(), ALL));
    }
    return uses;
  }

  /** Whether two systems with these uses must not overlap. */
  public boolean conflictsWith(DataUse other) {
    return kind == other.kind
        && type.equals(other.type)
        && (writes || other.writes)
        && !isApartFrom(other);
  }

  private boolean isApartFrom(DataUse other) {
    try {
      return entities.excludes(other.entities);
    } catch (UnresolvedTypeException _) {
      // A library's component names a class that is not here, so nothing is certain.
      return false;
    }
  }

  /** The data's name, such as {@code resource game.Score}. */
  public String data() {
    return kind == Kind.WORLD
        ? "the whole world"
        : kind.name().toLowerCase(Locale.ROOT) + " " + type;
  }

  private static void addQuery(QueryModel query, List<DataUse> uses) {
    FilterTerm entities = query.requirement();
    for (Term.Data data : query.components()) {
      String type = data.component().type().getQualifiedName().toString();
      uses.add(new DataUse(Kind.COMPONENT, type, data.writes(), entities));
    }
    entities
        .tests()
        .filter(
            test -> test.kind() == FilterTerm.Kind.ADDED || test.kind() == FilterTerm.Kind.CHANGED)
        .forEach(test ->
            uses.add(new DataUse(Kind.COMPONENT, nameOf(test.component()), false, entities)));
  }

  private static String nameOf(TypeMirror type) {
    return TypeName.get(type).toString();
  }
}
