package dev.covey.processor.model;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Where the sources being compiled may take a name from, as far as the compiler shows them. */
public final class WildcardImports {
  /** A file's package, and the packages and classes that it imports whole. */
  private record SourceFile(String home, Set<String> wildcards) {}

  private final Map<String, List<SourceFile>> usersByName = new HashMap<>();

  /** Notes the files of these top-level types. */
  public void add(Set<TypeElement> types, MethodBodies bodies) {
    Set<CompilationUnitTree> seen = new HashSet<>();
    for (TypeElement type : types) {
      CompilationUnitTree file = bodies.fileOf(type);
      if (file != null && seen.add(file)) {
        add(file, Mirrors.packageOf(type));
      }
    }
  }

  /**
   * The packages and classes whose member of the same name a new {@code view} would hide, or make
   * ambiguous, in a file that uses that name.
   */
  public Set<String> rivalsOf(ClassName view) {
    Set<String> rivals = new TreeSet<>();
    for (SourceFile file : usersByName.getOrDefault(view.simpleName(), List.of())) {
      if (file.home().equals(view.packageName()) || file.wildcards().contains(view.packageName())) {
        rivals.addAll(file.wildcards());
      }
    }
    rivals.remove(view.packageName());
    return rivals;
  }

  private void add(CompilationUnitTree file, String home) {
    Set<String> wildcards = new HashSet<>();
    Set<String> named = new HashSet<>();
    for (ImportTree each : file.getImports()) {
      if (each.getQualifiedIdentifier() instanceof MemberSelectTree select) {
        if (select.getIdentifier().contentEquals("*")) {
          wildcards.add(select.getExpression().toString());
        } else {
          named.add(select.getIdentifier().toString());
        }
      }
    }
    if (wildcards.isEmpty()) {
      return;
    }
    SourceFile user = new SourceFile(home, wildcards);
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        String name = tree.getName().toString();
        if (name.endsWith("Mut") && named.add(name)) {
          usersByName.computeIfAbsent(name, _ -> new ArrayList<>()).add(user);
        }
        return null;
      }
    }.scan(file.getTypeDecls(), null);
  }
}
