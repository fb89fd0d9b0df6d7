package dev.covey.processor.model.path;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.covey.annotation.Reflect;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.Nullness;
import dev.covey.processor.model.path.PathShape.Field;
import dev.covey.processor.model.path.PathShape.Fields;
import dev.covey.processor.model.reflect.FieldModel;
import dev.covey.processor.model.reflect.MirrorTypes;
import dev.covey.processor.model.reflect.ReflectModel;
import dev.covey.processor.model.reflect.ReflectReader;
import dev.covey.processor.model.reflect.StructModel;
import dev.covey.processor.model.reflect.TypeRef;
import dev.covey.processor.model.reflect.TypeRefReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads shapes from the same models that reflection is generated from. */
public final class PathShapes {
  private static final Pattern JOML =
      Pattern.compile("(?:Vector(\\d)|Quaternion|Matrix(\\d)(?:x(\\d))?)([fdiL])c?");
  private static final Pattern SEQUENCE = Pattern.compile("Collection|\\w*(List|Queue|Deque)");
  private static final TypeRef UNKNOWN = new TypeRef.NameOnly(ClassName.OBJECT, List.of());

  private final Environment env;
  private final Map<TypeElement, ReflectModel> models = new HashMap<>();

  /** Makes a reader, which reads each type once. */
  public PathShapes(Environment env) {
    this.env = env;
  }

  /** The reflection of a type that code in {@code user} names, which may be raw. */
  public TypeRef rootOf(TypeMirror type, TypeElement user) {
    TypeRef ref = new TypeRefReader(env, List.of(), user).read(type, Nullness.shownOn(type));
    TypeElement element = Mirrors.elementOf(type);
    return ref instanceof TypeRef.Unsupported
            && element != null
            && Mirrors.has(element, Reflect.class)
            && !MirrorTypes.isMirror(element)
        ? new TypeRef.Companion(element, List.of())
        : ref;
  }

  /** The shape of a type. */
  public PathShape of(TypeRef type) {
    return switch (type) {
      case TypeRef.OrNull nullable -> new PathShape.Maybe(nullable.element());
      case TypeRef.ArrayOf array -> new PathShape.Elements(array.element());
      case TypeRef.PlainEnum plain -> new PathShape.Variants(nameOf(plain.type()), List.of());
      case TypeRef.BuiltIn builtIn -> builtIn(builtIn.raw(), builtIn.arguments());
      case TypeRef.Companion companion -> reflected(companion.type(), companion.arguments());
      default -> new PathShape.Unknown();
    };
  }

  private PathShape reflected(TypeElement type, List<TypeRef> arguments) {
    ReflectModel model = models.computeIfAbsent(type, new ReflectReader(env)::read);
    String name = nameOf(model.described());
    StructModel struct = model.struct();
    if (struct != null) {
      return fields(struct, arguments);
    }
    return switch (model.shape()) {
      case CONSTANTS, SEALED ->
          new PathShape.Variants(
              name, model.variants().stream().map(each -> fields(each, arguments)).toList());
      case OPAQUE -> new PathShape.Closed(name);
      case FIELDS, ABSTRACT -> new PathShape.Unknown();
    };
  }

  private static Fields fields(StructModel struct, List<TypeRef> arguments) {
    List<Field> fields =
        struct.reflected().stream()
            .map(field ->
                new Field(
                    field.options().name(),
                    field.options().aliases(),
                    field.javaName(),
                    filledIn(field.ref(), arguments)))
            .toList();
    List<String> ignored =
        struct.fields().stream()
            .filter(field -> field.options().ignored())
            .map(FieldModel::javaName)
            .toList();
    return new Fields(nameOf(struct.type()), struct.tuple() && !fields.isEmpty(), fields, ignored);
  }

  private static TypeRef filledIn(TypeRef type, List<TypeRef> arguments) {
    List<TypeRef> parts = type.arguments().stream().map(each -> filledIn(each, arguments)).toList();
    return switch (type) {
      case TypeRef.Parameter parameter ->
          parameter.index() < arguments.size() ? arguments.get(parameter.index()) : UNKNOWN;
      case TypeRef.OrNull _ ->
          parts.getFirst() instanceof TypeRef.OrNull already
              ? already
              : new TypeRef.OrNull(parts.getFirst());
      case TypeRef.ArrayOf _ -> new TypeRef.ArrayOf(parts.getFirst());
      case TypeRef.BuiltIn builtIn -> new TypeRef.BuiltIn(builtIn.raw(), parts);
      case TypeRef.Companion companion -> new TypeRef.Companion(companion.type(), parts);
      default -> type;
    };
  }

  private static PathShape builtIn(TypeName raw, List<TypeRef> arguments) {
    String name = raw instanceof ClassName named ? named.simpleName() : raw.toString();
    Matcher joml = JOML.matcher(name);
    if (joml.matches()) {
      return new Fields(name, false, jomlFields(joml), List.of());
    }
    if (SEQUENCE.matcher(name).matches()) {
      return new PathShape.Elements(arguments.getFirst());
    }
    return switch (name) {
      case "Optional" -> new PathShape.Maybe(arguments.getFirst());
      case "OptionalInt" -> new PathShape.Maybe(primitive(TypeName.INT));
      case "OptionalLong" -> new PathShape.Maybe(primitive(TypeName.LONG));
      case "OptionalDouble" -> new PathShape.Maybe(primitive(TypeName.DOUBLE));
      case "Entry" ->
          new Fields(
              "Map.Entry",
              true,
              List.of(field("key", arguments.get(0)), field("value", arguments.get(1))),
              List.of());
      default -> new PathShape.Closed(name);
    };
  }

  private static List<Field> jomlFields(Matcher name) {
    TypeRef number =
        primitive(
            switch (name.group(4)) {
              case "f" -> TypeName.FLOAT;
              case "d" -> TypeName.DOUBLE;
              case "i" -> TypeName.INT;
              default -> TypeName.LONG;
            });
    if (name.group(2) == null) {
      int size = name.group(1) == null ? 4 : Integer.parseInt(name.group(1));
      return List.of("x", "y", "z", "w").subList(0, size).stream()
          .map(axis -> field(axis, number))
          .toList();
    }
    int columns = Integer.parseInt(name.group(2));
    int rows = name.group(3) == null ? columns : Integer.parseInt(name.group(3));
    List<Field> cells = new ArrayList<>();
    for (int cell = 0; cell < columns * rows; cell++) {
      cells.add(field("m" + (cell / rows) + (cell % rows), number));
    }
    return List.copyOf(cells);
  }

  private static Field field(String name, TypeRef type) {
    return new Field(name, List.of(), name, type);
  }

  private static TypeRef primitive(TypeName type) {
    return new TypeRef.BuiltIn(type, List.of());
  }

  private static String nameOf(TypeElement type) {
    return type.getSimpleName().toString();
  }
}
