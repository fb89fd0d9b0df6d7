package dev.covey.processor.validation.path;

import dev.covey.processor.model.Spelling;
import dev.covey.processor.model.path.PathShape;
import dev.covey.processor.model.path.PathShape.Field;
import dev.covey.processor.model.path.PathShape.Fields;
import dev.covey.processor.model.path.PathShapes;
import dev.covey.processor.model.path.PathText.Form;
import dev.covey.processor.model.path.PathText.Step;
import dev.covey.processor.model.reflect.TypeRef;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a path as the runtime's {@code PathBinder} does, to find why no value could have it. */
final class PathFit {
  /** The step that fails, and why. */
  record Misfit(int offset, String problem) {}

  private record Place(int step, TypeRef type) {}

  private final PathShapes shapes;
  private final List<Step> steps;
  // Variants may lead to the same type, and a recursive one would take 2^steps.
  private final Map<Place, Optional<Misfit>> known = new HashMap<>();

  private PathFit(PathShapes shapes, List<Step> steps) {
    this.shapes = shapes;
    this.steps = steps;
  }

  static Optional<Misfit> of(PathShapes shapes, List<Step> steps, TypeRef root) {
    return new PathFit(shapes, steps).from(0, root);
  }

  private Optional<Misfit> from(int at, TypeRef type) {
    if (at == steps.size()) {
      return Optional.empty();
    }
    Place place = new Place(at, type);
    Optional<Misfit> result = known.get(place);
    if (result == null) {
      result = enter(at, shapes.of(type));
      known.put(place, result);
    }
    return result;
  }

  private Optional<Misfit> enter(int at, PathShape shape) {
    Step step = steps.get(at);
    return switch (shape) {
      case PathShape.Unknown _ -> Optional.empty();
      case PathShape.Closed closed ->
          misfit(
              step, "paths do not enter " + closed.name() + ". End the path before " + step + ".");
      case PathShape.Maybe maybe when step.form() != Form.TUPLE_INDEX -> from(at, maybe.value());
      case PathShape.Maybe maybe ->
          step.index() == 0
              ? from(at + 1, maybe.value())
              : misfit(step, "an optional has no " + step + ". Its value is .0.");
      case PathShape.Elements elements ->
          step.form() == Form.ELEMENT
              ? from(at + 1, elements.element())
              : misfit(step, "a list or an array has no " + step + ". Name an element, as in [0].");
      case Fields fields -> enterAny(at, fields.owner() + " has no", List.of(fields));
      case PathShape.Variants variants ->
          enterAny(at, "no variant of " + variants.owner() + " has a", variants.variants());
    };
  }

  /** One owner that fits is enough. If none does, the one that got furthest says why. */
  private Optional<Misfit> enterAny(int at, String lacks, List<Fields> owners) {
    Step step = steps.get(at);
    Misfit furthest = null;
    for (Fields owner : owners) {
      Field field = fieldOf(owner, step);
      if (field != null) {
        Optional<Misfit> rest = from(at + 1, field.type());
        if (rest.isEmpty()) {
          return rest;
        }
        if (furthest == null || rest.get().offset() > furthest.offset()) {
          furthest = rest.get();
        }
      }
    }
    return furthest != null
        ? Optional.of(furthest)
        : misfit(step, lacks + " field " + step + "." + hint(step, owners) + choices(owners));
  }

  private static @Nullable Field fieldOf(Fields owner, Step step) {
    if (step.form() == Form.ELEMENT || owner.numbered() != (step.form() == Form.TUPLE_INDEX)) {
      return null;
    }
    if (step.form() != Form.NAME) {
      return step.index() < owner.fields().size() ? owner.fields().get(step.index()) : null;
    }
    return owner.fields().stream()
        .filter(field -> field.name().equals(step.word()) || field.aliases().contains(step.word()))
        .findFirst()
        .orElse(null);
  }

  private static String hint(Step step, List<Fields> owners) {
    if (step.form() != Form.NAME) {
      return "";
    }
    if (owners.stream().anyMatch(owner -> owner.ignored().contains(step.word()))) {
      return " Reflection leaves it out, since it is transient or ignored.";
    }
    // Whatever the user may have had in mind leads to the word that a path accepts.
    Map<String, String> words = new LinkedHashMap<>();
    for (Fields owner : owners) {
      List<String> accepted = wordsOf(owner).toList();
      for (int i = 0; i < accepted.size(); i++) {
        Field field = owner.fields().get(i);
        words.put(field.name(), accepted.get(i));
        words.putIfAbsent(field.javaName(), accepted.get(i));
        for (String alias : field.aliases()) {
          words.putIfAbsent(alias, accepted.get(i));
        }
      }
    }
    String nearest = Spelling.nearest(step.word(), words.keySet());
    // Every letter is one edit away from every other.
    boolean isGuess = step.word().length() == 1 && !step.word().equalsIgnoreCase(nearest);
    return nearest == null || isGuess ? "" : Spelling.proposal(words.get(nearest));
  }

  private static String choices(List<Fields> owners) {
    String words =
        owners.stream().flatMap(PathFit::wordsOf).distinct().collect(Collectors.joining(", "));
    return words.isEmpty() ? " There are no fields." : " The fields are: " + words + ".";
  }

  private static Stream<String> wordsOf(Fields owner) {
    return owner.numbered()
        ? IntStream.range(0, owner.fields().size()).mapToObj(Integer::toString)
        : owner.fields().stream().map(Field::name);
  }

  private static Optional<Misfit> misfit(Step step, String problem) {
    return Optional.of(new Misfit(step.offset(), problem));
  }
}
