package dev.covey.processor.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * One file's code and what its names stand for. javac resolves the names in a body only after the
 * processors have run, so this does it from the imports, and errs towards "declared".
 */
public final class SourceFile {
  private final Trees trees;
  private final Elements elements;
  private final CompilationUnitTree unit;
  private final TypeElement anchor;
  private final Map<String, String> imported = new HashMap<>();
  private final List<String> opened = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> supertypes = new HashSet<>();
  private final Map<String, Optional<TypeElement>> resolved = new HashMap<>();
  private boolean importsModule;
  private boolean scanned;

  private SourceFile(Trees trees, Elements elements, TreePath path, TypeElement anchor) {
    this.trees = trees;
    this.elements = elements;
    this.unit = path.getCompilationUnit();
    this.anchor = anchor;
    opened.add(Mirrors.packageOf(anchor));
    for (ImportTree each : unit.getImports()) {
      String name = each.getQualifiedIdentifier().toString();
      int dot = name.lastIndexOf('.');
      if (each.isModule()) {
        importsModule = true;
      } else if (name.endsWith(".*")) {
        opened.add(name.substring(0, dot));
      } else {
        imported.put(name.substring(dot + 1), name);
      }
    }
    opened.add("java.lang");
  }

  /** The file that declares the type, or null if the compiler does not show it. */
  public static @Nullable SourceFile of(Environment env, TypeElement type) {
    Trees trees = env.bodies().trees();
    TreePath path = trees == null ? null : trees.getPath(type);
    return trees == null || path == null ? null : new SourceFile(trees, env.elements(), path, type);
  }

  /** The file's tree. */
  public CompilationUnitTree tree() {
    return unit;
  }

  /** The place of a part of the file. */
  public MethodBodies.Place placeOf(Tree tree) {
    return new MethodBodies.TreePlace(trees, tree, unit);
  }

  /** The file's own package, and the packages and types from which it imports. */
  public Stream<String> packages() {
    return Stream.concat(
        opened.stream(),
        imported.values().stream()
            .map(name -> name.substring(0, Math.max(0, name.lastIndexOf('.')))));
  }

  /** The type from outside the file for which a simple or qualified name stands, or null. */
  public @Nullable TypeElement resolve(String name) {
    int dot = name.indexOf('.');
    if (dot >= 0) {
      TypeElement outer = resolve(name.substring(0, dot));
      return lookUp(outer == null ? name : outer.getQualifiedName() + name.substring(dot));
    }
    return declares(name) ? null : importedType(name);
  }

  /** Whether a simple name can stand for no type and no variable, anywhere in the file. */
  public boolean isUnknown(String name) {
    return !importsModule
        && !declares(name)
        && !imported.containsKey(name)
        && importedType(name) == null
        && Stream.concat(
                opened.stream().flatMap(each -> Stream.ofNullable(lookUp(each))),
                supertypes.stream().flatMap(each -> Stream.ofNullable(supertype(each))))
            .flatMap(type -> elements.getAllMembers(type).stream())
            .map(Element::getSimpleName)
            .noneMatch(member -> member.contentEquals(name));
  }

  /** A supertype that is nested in this file has its own supertypes listed too. */
  private @Nullable TypeElement supertype(String written) {
    String name = written.replaceAll("<.*>|@\\S+ ", "");
    TypeElement type = resolve(name);
    return type != null ? type : importedType(name);
  }

  private @Nullable TypeElement importedType(String name) {
    return resolved
        .computeIfAbsent(
            name,
            _ ->
                imported.containsKey(name)
                    ? Optional.ofNullable(lookUp(imported.get(name)))
                    : opened.stream()
                        .map(each -> each.isEmpty() ? name : each + "." + name)
                        .flatMap(each -> Stream.ofNullable(lookUp(each)))
                        .findFirst())
        .orElse(null);
  }

  private @Nullable TypeElement lookUp(String name) {
    return name.isEmpty() ? null : Lookup.type(elements, name, anchor);
  }

  private boolean declares(String name) {
    if (!scanned) {
      scanned = true;
      new Declarations().scan(unit, null);
    }
    return declared.contains(name);
  }

  private final class Declarations extends TreeScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      switch (tree) {
        case ClassTree type -> {
          declared.add(type.getSimpleName().toString());
          Stream.concat(
                  Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream())
              .forEach(parent -> supertypes.add(parent.toString()));
        }
        case NewClassTree made when made.getClassBody() != null ->
            supertypes.add(made.getIdentifier().toString());
        case VariableTree variable -> declared.add(variable.getName().toString());
        case TypeParameterTree parameter -> declared.add(parameter.getName().toString());
        case null, default -> {}
      }
      return super.scan(tree, null);
    }
  }
}
