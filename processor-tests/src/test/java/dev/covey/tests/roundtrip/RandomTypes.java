package dev.covey.tests.roundtrip;

import static java.util.stream.Collectors.joining;

import dev.covey.ecs.Entity;
import dev.covey.tests.generated.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes one random component, and the types that it holds, as members of {@code game.Game}. */
final class RandomTypes {
  /** A field. Its name is unique in the program, so a message that holds it has named it. */
  private record Member(String name, Shape shape) {
    String declaration() {
      return shape.source() + " " + name;
    }

    @Nullable Object make(Draw draw) {
      return draw.field(name, shape);
    }
  }

  private final Dice dice;
  private final int number;
  private final List<String> declarations = new ArrayList<>();
  private final List<String> converting = new ArrayList<>();
  private final Shape root;
  private int names;

  RandomTypes(Dice dice, int number) {
    this.dice = dice;
    this.number = number;
    String storage = "storage = Storage." + (number % 4 < 2 ? "TABLE" : "SPARSE_SET");
    String layout = List.of("COLUMNS", "INTERLEAVED", "REFERENCE", "COLUMNS", "").get(number % 5);
    String roles = "@Resource @Message @Component(" + storage;
    root =
        layout.isEmpty()
            ? bean(roles + ") ", 2, false)
            : record(roles + ", layout = Layout." + layout + ") ", 2);
    declare("@Bundle record %s(%s value, Tag tag) {}", bundle(), root.source());
  }

  /** The component, which is also a resource and a message. */
  Shape root() {
    return root;
  }

  String bundle() {
    return root.source() + "Bundle";
  }

  /** The records that a load would convert twice, of which the compiler must warn. */
  List<String> converting() {
    return converting;
  }

  String source() {
    return String.join("\n", declarations) + "\n";
  }

  private Shape any(int depth) {
    if (depth < 0) {
      return leaf();
    }
    return switch (dice.below(21)) {
      case 0, 1, 2 -> Containers.collection(dice.pick(Containers.SEQUENCES), element(depth));
      case 3 -> Containers.collection(dice.pick(Containers.SETS), key());
      case 4 -> Containers.collection(dice.pick(Containers.SORTED), dice.pick(Leaves.KEYS));
      case 5, 6 -> Containers.map(dice.pick(Containers.MAPS), key(), element(depth));
      case 7 ->
          Containers.map(dice.pick(Containers.SORTED_MAPS), dice.pick(Leaves.KEYS), any(depth - 1));
      case 8 -> array(depth - 1);
      case 9 -> Containers.optional(any(depth - 1));
      case 10 -> Containers.nullable(any(depth - 1));
      case 11, 12 -> record("", depth - 1);
      case 13, 14 -> bean("", depth - 1, dice.oneIn(2));
      case 15 -> sealed(depth - 1);
      case 16 -> generic(depth - 1);
      case 17 ->
          dice.oneIn(2)
              ? enumeration()
              // Other maps would change their order when a spawn gives the keys new ids.
              : Containers.map("LinkedHashMap", Leaves.ENTITY, leaf());
      case 18 -> Containers.byEnum(enumeration(), dice.oneIn(2) ? null : any(depth - 1));
      default -> leaf();
    };
  }

  private Shape leaf() {
    return dice.pick(dice.oneIn(3) ? Leaves.RARE : Leaves.COMMON);
  }

  private Shape element(int depth) {
    Shape element = dice.oneIn(3) ? dice.pick(Leaves.KEYS) : any(depth - 1);
    return dice.oneIn(6) ? Containers.nullable(element) : element;
  }

  private Shape key() {
    return switch (dice.below(5)) {
      case 0 -> enumeration();
      case 1 -> {
        String name = name("Key");
        List<Member> members = List.of(member(Leaves.INT), member(dice.pick(Leaves.KEYS)));
        declare("@Reflect record %s(%s) {}", name, parameters(members));
        yield new Shape(name, draw -> draw.construct(name, values(members, draw)));
      }
      default -> dice.pick(Leaves.KEYS);
    };
  }

  private Shape array(int depth) {
    int length = 1 + dice.below(2);
    return switch (dice.below(6)) {
      case 0 -> Containers.array(Leaves.FLOAT, length, _ -> float.class);
      case 1 -> Containers.array(Leaves.STRING, length, _ -> String.class);
      case 2 -> Containers.array(Leaves.ENTITY, length, _ -> Entity.class);
      case 3 ->
          Containers.array(
              Containers.array(Leaves.INT, length, _ -> int.class), length, _ -> int[].class);
      default -> {
        Shape element = dice.oneIn(2) ? record("", depth) : bean("", depth, true);
        yield Containers.array(element, length, draw -> draw.declared(element.source()));
      }
    };
  }

  private Shape record(String roles, int depth) {
    String name = name("Rec");
    List<Member> members = members(depth);
    String code = "";
    switch (dice.below(12)) {
      case 0, 1 -> {
        Shape count = new Shape("int", draw -> draw.dice.below(99));
        code = "if (# < 0) throw new IllegalArgumentException(\"negative\");";
        members.add(member(count));
      }
      case 2 -> {
        code = "# = Math.max(0, Math.min(#, 10));";
        members.add(member(Leaves.INT));
      }
      case 3 -> {
        code = "# = Math.toRadians(#);";
        converting.add(name);
        members.add(
            member(
                new Shape(
                    "double",
                    draw -> {
                      draw.note(Quirk.CONVERTED);
                      return 1.0 + draw.dice.below(360);
                    })));
      }
      case 4 -> {
        code = "# = " + dice.pick("new ArrayList<>(#);|List.copyOf(#);");
        members.add(member(Containers.collection("List", Leaves.INT)));
      }
      case 5 -> {
        code = "# = #.clone();";
        members.add(member(Containers.array(Leaves.LONG, 2, _ -> long.class)));
      }
      default -> {}
    }
    String body =
        code.isEmpty() ? "" : name + " { " + code.replace("#", members.getLast().name()) + " }";
    declare("@Reflect %srecord %s(%s) { %s }", roles, name, parameters(members), body);
    return new Shape(name, draw -> draw.construct(name, values(members, draw)));
  }

  private Shape bean(String roles, int depth, boolean extended) {
    String name = name("Bean");
    List<Member> members = members(depth);
    if (!extended && dice.oneIn(3)) {
      declare(
          "@Reflect %sstatic class %s { %s %s(%s) { %s } }",
          roles,
          name,
          each(members, member -> "final " + member.declaration() + ";"),
          name,
          parameters(members),
          each(members, member -> "this.# = #;".replace("#", member.name())));
      return new Shape(name, draw -> draw.construct(name, values(members, draw)));
    }
    boolean open = dice.oneIn(2);
    String body = each(members, m -> open ? m.declaration() + ";" : property(m, m.name()));
    if (dice.oneIn(4)) {
      String made = dice.pick("ArrayList|ArrayDeque|HashSet|TreeSet");
      Member own = member(Containers.ownedCollection(made, dice.pick(Leaves.KEYS)));
      body += " final " + own.declaration() + " = new " + made + "<>();";
      members.add(own);
    }
    if (dice.oneIn(2)) {
      // The level's setter clamps against a limit that is declared, and so written, after it.
      Member level = member(new Shape("int", draw -> draw.dice.below(100)));
      Member limit = member(new Shape("int", draw -> 100 + draw.dice.below(100)));
      body += property(level, "Math.min(" + level.name() + ", " + limit.name() + ")");
      body += property(limit, limit.name());
      members.addAll(List.of(level, limit));
    }
    declare("@Reflect %sstatic class %s { %s }", roles, name, body);
    Member extra = member(leaf());
    if (extended) {
      String subclass = "static class %s extends " + name + " { " + extra.declaration() + "; }";
      declare("@Reflect " + subclass, name + "Sub");
      declare(subclass, name + "Wild");
    }
    return new Shape(
        name,
        draw -> {
          String made = name;
          if (extended && draw.dares(Quirk.REFLECTED_SUBCLASS)) {
            made += "Sub";
          } else if (extended && draw.dares(Quirk.UNREFLECTED_SUBCLASS)) {
            made += "Wild";
          }
          Object bean = draw.construct(made);
          members.forEach(member -> draw.set(bean, name, member.name(), member.make(draw)));
          if (!made.equals(name)) {
            draw.set(bean, made, extra.name(), extra.make(draw));
          }
          return bean;
        });
  }

  private static String property(Member member, String stored) {
    return " private $T $n; $T get$N() { return $n; } void set$N($T $n) { this.$n = $S; }"
        .replace("$T", member.shape().source())
        .replace("$N", "F" + member.name().substring(1))
        .replace("$n", member.name())
        .replace("$S", stored);
  }

  private Shape sealed(int depth) {
    String name = name("Sum");
    List<Member> some = members(depth);
    Member next = member(new Shape(name, _ -> null));
    declare(
        "@Reflect sealed interface # { record None() implements # {}".replace("#", name)
            + " record Some(%s) implements %s {} record More(%s) implements %s {} }",
        parameters(some),
        name,
        next.declaration(),
        name);
    return new Shape(
        name,
        draw -> {
          Object value =
              draw.dice.oneIn(3)
                  ? draw.construct(name + "$None")
                  : draw.construct(name + "$Some", values(some, draw));
          while (draw.dice.oneIn(3)) {
            value = draw.construct(name + "$More", value);
          }
          return value;
        });
  }

  private Shape generic(int depth) {
    String name = name("Box");
    Shape argument = any(depth);
    Member one = member(argument);
    Member many = member(Containers.collection("List", argument));
    declare(
        dice.oneIn(2)
            ? "@Reflect record %1$s<T extends @Nullable Object>(T %2$s, List<T> %3$s) {}"
            : "@Reflect static class %1$s<T extends @Nullable Object> { T %2$s; List<T> %3$s;"
                + " %1$s(T %2$s, List<T> %3$s) { this.%2$s = %2$s; this.%3$s = %3$s; } }",
        name,
        one.name(),
        many.name());
    return new Shape(
        name + "<" + argument.boxed() + ">",
        draw -> draw.construct(name, one.make(draw), many.make(draw)));
  }

  private Shape enumeration() {
    String name = name("Enum");
    String body = dice.pick("| { @Override public String toString() { return \"other\"; } }");
    declare("@Reflect enum %s { FIRST, None%s, Some, inf, Größe }", name, body);
    return new Shape(
        name, true, draw -> draw.dice.pick(List.of(draw.declared(name).getEnumConstants())));
  }

  private List<Member> members(int depth) {
    List<Member> members = new ArrayList<>();
    for (int i = 1 + dice.below(3); i > 0; i--) {
      Shape shape = any(depth);
      members.add(member(new Shape(shape.source(), draw -> Containers.part(shape, draw))));
    }
    return members;
  }

  private Member member(Shape shape) {
    return new Member(name("field"), shape);
  }

  private String name(String stem) {
    return stem + Integer.toHexString(number) + "n" + names++ + "x";
  }

  @SuppressWarnings("AnnotateFormatMethod") // Some templates are put together.
  private void declare(String template, Object... arguments) {
    declarations.add(template.formatted(arguments));
  }

  private static String parameters(List<Member> members) {
    return members.stream().map(Member::declaration).collect(joining(", "));
  }

  private static String each(List<Member> members, Function<Member, String> code) {
    return members.stream().map(code).collect(joining(" "));
  }

  private static @Nullable Object[] values(List<Member> members, Draw draw) {
    return members.stream().map(member -> member.make(draw)).toArray();
  }
}
