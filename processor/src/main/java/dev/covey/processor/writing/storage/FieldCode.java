package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.covey.annotation.Layout;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.FieldNode.Group;
import dev.covey.processor.model.storage.FieldNode.Leaf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a record's leaves lie in its column, and the code that reads and writes them at a row. */
@SuppressWarnings("ReferenceEquality") // A part is a place in the tree.
final class FieldCode {
  private static final ClassName FIELDS = RuntimeTypes.ecsSpi("Fields");

  /** One array of a column, whose rows each hold {@code leaves}. */
  record Array(String name, TypeName element, List<Leaf> leaves) {
    /** The index of a leaf, given the name of the variable that holds the row. */
    CodeBlock index(String row, Leaf leaf) {
      int offset = leaves.indexOf(leaf);
      return offset == 0 ? times(row) : CodeBlock.of("$L + $L", times(row), offset);
    }

    /** The number of elements in as many rows as the variable says. */
    CodeBlock times(String rows) {
      return leaves.size() == 1 ? CodeBlock.of(rows) : CodeBlock.of("$L * $L", rows, leaves.size());
    }
  }

  private final Group root;
  private final ClassName companion;
  private final List<Group> wholes;
  private final boolean byReference;
  private final boolean inColumn;
  private final List<Array> arrays;
  private final Map<List<String>, Array> arrayByPath = new HashMap<>();

  FieldCode(Group root, Layout layout, ClassName companion) {
    this(root, layout, companion, true);
  }

  /** For code inside a resource's view, where {@code get()} stands for the column and the row. */
  static FieldCode ofResource(Group root, ClassName view) {
    return new FieldCode(root, Layout.REFERENCE, view, false);
  }

  private FieldCode(Group root, Layout layout, ClassName companion, boolean inColumn) {
    this.inColumn = inColumn;
    this.companion = companion;
    this.wholes = root.flattened().filter(FieldCode::isWhole).map(Group.class::cast).toList();
    this.root = root;
    this.byReference = layout == Layout.REFERENCE;
    NameAllocator names = new NameAllocator();
    Map<Object, Array> byKey = new LinkedHashMap<>();
    boolean interleaved = layout == Layout.INTERLEAVED;
    for (Leaf leaf : root.leaves()) {
      TypeName element = storedAs(leaf);
      String stem = interleaved ? stemOf(element) : leaf.joinedName();
      Array array =
          byKey.computeIfAbsent(
              interleaved ? element : leaf.path(),
              _ -> new Array(names.newName(stem + "Values"), element, new ArrayList<>()));
      array.leaves().add(leaf);
      arrayByPath.put(leaf.path(), array);
    }
    this.arrays = List.copyOf(byKey.values());
  }

  Group root() {
    return root;
  }

  boolean isInColumn() {
    return inColumn;
  }

  List<Array> arrays() {
    return arrays;
  }

  /** The records that are kept as they came, beside their leaves. */
  List<Group> wholes() {
    return wholes;
  }

  /** The name of the column's method that reads such a record. */
  String wholeName(Group group) {
    return "whole" + wholes.indexOf(group);
  }

  String wholeArray(Group group) {
    return wholeName(group) + "Records";
  }

  String wholeCheck(Group group) {
    return wholeName(group) + "Checked";
  }

  /** The number of the part's first leaf. */
  int firstLeaf(FieldNode part) {
    return (int)
        root.flattened().takeWhile(node -> node != part).filter(Leaf.class::isInstance).count();
  }

  /** Whether the leaf is a primitive that lies, as it is, in an array of its own. */
  boolean hasOwnArray(Leaf leaf) {
    return !byReference
        && leaf.type().getKind().isPrimitive()
        && arrays.get(arrayNumber(leaf)).leaves().size() == 1;
  }

  int arrayNumber(Leaf leaf) {
    return arrays.indexOf(arrayByPath.get(leaf.path()));
  }

  /** The name of the column's field that holds an enum leaf's constants. */
  String constantsOf(Leaf leaf) {
    return "constants" + root.leaves().indexOf(leaf);
  }

  /** The value of a part at {@code row} of the column named {@code column}. */
  CodeBlock read(FieldNode node, String column) {
    if (byReference) {
      return accessors(
          inColumn ? CodeBlock.of("$L.get(row)", column) : CodeBlock.of("get()"), node.path());
    }
    if (node instanceof Group group) {
      return group.keptWhole()
          ? CodeBlock.of("$L.$N(row)", column, wholeName(group))
          : construct(group, child -> read(child, column));
    }
    Leaf leaf = (Leaf) node;
    CodeBlock element = element(leaf, column, "row");
    return switch (leaf.encoding()) {
      case PRIMITIVE -> element;
      case ENTITY -> CodeBlock.of("$T.entity($L)", FIELDS, element);
      case ENUM ->
          CodeBlock.of("$T.constant($L.$N, $L)", FIELDS, column, constantsOf(leaf), element);
      case REFERENCE ->
          Mirrors.is(leaf.type(), ClassName.OBJECT)
              ? element
              : CodeBlock.of("($T) $L", TypeName.get(leaf.type()), element);
    };
  }

  /** Whether a write to this part must go through a constructor of what holds it. */
  boolean mustRebuild(FieldNode target) {
    return byReference
        || root.flattened()
            .anyMatch(node ->
                node != target
                    && node instanceof Group group
                    && group.validates()
                    && group.contains(target));
  }

  /** Whether a constructor with code of its own stands above this leaf. */
  boolean isGuarded(Leaf leaf) {
    return root.flattened()
        .anyMatch(node -> node instanceof Group group && group.guarded() && group.contains(leaf));
  }

  /** The whole record at {@code row}, with {@code value} in place of one part. */
  CodeBlock rebuild(FieldNode node, FieldNode target, CodeBlock value, String column) {
    if (node == target) {
      return value;
    }
    if (!(node instanceof Group group && group.contains(target))) {
      return read(node, column);
    }
    int from = firstLeaf(target);
    return checked(
        group,
        construct(group, child -> rebuild(child, target, value, column)),
        CodeBlock.of(
            "$L$L, $L", inColumn ? column + ", row, " : "", from, from + target.leaves().size()));
  }

  /** The statements of a view that store the record, with {@code value} in place of one part. */
  CodeBlock replace(FieldNode part, CodeBlock value) {
    CodeBlock record = rebuild(root, part, value, "column");
    CodeBlock.Builder code = CodeBlock.builder();
    if (inColumn) {
      return code.addStatement("column.set(row, $L)", record).build();
    }
    CodeBlock differs = differs(part, value);
    if (differs == null) {
      return code.addStatement("setUnmarked($L)", record).build();
    }
    return code.beginControlFlow("if ($L)", differs)
        .addStatement("setUnmarked($L)", record)
        .endControlFlow()
        .build();
  }

  /** The test that spares a new record, or null if even the same value might give another. */
  private @Nullable CodeBlock differs(FieldNode part, CodeBlock value) {
    if (!(part instanceof Leaf leaf) || wholes.stream().anyMatch(whole -> whole.contains(part))) {
      return null;
    }
    return switch (leaf.encoding()) {
      case PRIMITIVE -> CodeBlock.of("!$T.same($L, $L)", FIELDS, value, read(leaf, "column"));
      case ENUM -> CodeBlock.of("$L != $L", value, read(leaf, "column"));
      case ENTITY, REFERENCE -> null;
    };
  }

  /** A part of this column, after a raw write to the leaves {@code fromLeaf} to {@code toLeaf}. */
  CodeBlock reread(FieldNode node) {
    if (!(node instanceof Group group)) {
      return read(node, "this");
    }
    CodeBlock made =
        checked(group, construct(group, this::reread), CodeBlock.of("this, row, fromLeaf, toLeaf"));
    int first = firstLeaf(group);
    return group.keptWhole() && group != root
        ? CodeBlock.of(
            "fromLeaf < $L && toLeaf > $L$W? $L$W: $L",
            first + group.leaves().size(),
            first,
            made,
            read(group, "this"))
        : made;
  }

  private CodeBlock checked(Group group, CodeBlock made, CodeBlock place) {
    if (!group.keptWhole()) {
      return made;
    }
    CodeBlock call = CodeBlock.of("$N($L,$W$L)", wholeCheck(group), made, place);
    return inColumn ? CodeBlock.of("$T.$L", companion, call) : call;
  }

  /** Statements that refuse a {@code value} of this part in which a group is null. */
  CodeBlock checks(FieldNode node, String owner) {
    CodeBlock.Builder code = CodeBlock.builder();
    node.flattened()
        .filter(part -> part instanceof Group && part != root)
        .forEach(part ->
            code.addStatement(
                "$T.requirePresent($L, $S)",
                FIELDS,
                within(node, part),
                owner + "." + String.join(".", part.path())));
    return code.build();
  }

  /** Statements that store the variable {@code value} as this part. */
  CodeBlock write(FieldNode node, String column) {
    CodeBlock.Builder code = CodeBlock.builder();
    node.leaves().forEach(leaf -> code.add(write(leaf, within(node, leaf), column)));
    for (Group whole : wholes) {
      if (node.contains(whole)) {
        code.addStatement("$L.$N[row] = $L", column, wholeArray(whole), within(node, whole));
      }
    }
    return code.build();
  }

  /** The statement that stores one leaf. */
  CodeBlock write(Leaf leaf, CodeBlock value, String column) {
    CodeBlock stored =
        switch (leaf.encoding()) {
          case PRIMITIVE, REFERENCE -> value;
          case ENTITY, ENUM -> CodeBlock.of("$T.encode($L)", FIELDS, value);
        };
    return CodeBlock.builder()
        .addStatement("$L = $L", element(leaf, column, "row"), stored)
        .build();
  }

  CodeBlock element(Leaf leaf, String column, String row) {
    Array array = Objects.requireNonNull(arrayByPath.get(leaf.path()));
    return CodeBlock.of("$L.$N[$L]", column, array.name(), array.index(row, leaf));
  }

  static CodeBlock construct(Group group, Function<FieldNode, CodeBlock> argument) {
    return CodeBlock.of(
        "new $T($L)",
        group.implementation(),
        group.children().stream().map(argument).collect(CodeBlock.joining(",$W")));
  }

  private static boolean isWhole(FieldNode node) {
    return node instanceof Group group && group.keptWhole();
  }

  /** The part of the variable {@code value}, which is the holder. */
  static CodeBlock within(FieldNode holder, FieldNode part) {
    return accessors(
        CodeBlock.of("value"), part.path().subList(holder.path().size(), part.path().size()));
  }

  static CodeBlock accessors(CodeBlock start, List<String> path) {
    CodeBlock.Builder code = start.toBuilder();
    path.forEach(step -> code.add(".$N()", step));
    return code.build();
  }

  private static TypeName storedAs(Leaf leaf) {
    return switch (leaf.encoding()) {
      case PRIMITIVE -> TypeName.get(leaf.type()).withoutAnnotations();
      case ENTITY -> TypeName.LONG;
      case ENUM -> TypeName.SHORT;
      case REFERENCE -> ClassName.OBJECT;
    };
  }

  private static String stemOf(TypeName element) {
    return element.isPrimitive() ? element.toString().toLowerCase(Locale.ROOT) : "object";
  }
}
