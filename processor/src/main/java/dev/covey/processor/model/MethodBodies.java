package dev.covey.processor.model;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The code inside methods, where the compiler shows it: javac does, Eclipse's does not. */
public final class MethodBodies {
  private static final int MOST_WRAPPERS = 4;

  /** A place inside a method, which no element stands for. */
  public interface Place {
    /** Has the compiler show the message at this place. */
    void print(Diagnostic.Kind kind, String message);

    /** Whether {@code @SuppressWarnings} names the code on a declaration around this place. */
    boolean suppresses(String code);
  }

  record TreePlace(Trees trees, Tree tree, CompilationUnitTree file) implements Place {
    @Override
    public void print(Diagnostic.Kind kind, String message) {
      trees.printMessage(kind, message, tree, file);
    }

    @Override
    public boolean suppresses(String code) {
      return SuppressedCode.covers(trees, trees.getPath(file, tree), code);
    }
  }

  private final @Nullable Trees trees;
  private final Map<Element, MethodTree> methods = new HashMap<>();
  private final Map<TypeElement, ClassTree> classes = new HashMap<>();

  MethodBodies(ProcessingEnvironment environment) {
    ProcessingEnvironment javac = javacBehind(environment);
    this.trees = javac == null ? null : Trees.instance(javac);
  }

  @Nullable Trees trees() {
    return trees;
  }

  /** The method's body, or null if it has none or it cannot be seen. */
  public @Nullable BlockTree of(ExecutableElement method) {
    if (trees != null && !methods.containsKey(method)) {
      findMethods(trees, Mirrors.enclosingType(method));
    }
    MethodTree tree = methods.get(method);
    return tree == null ? null : tree.getBody();
  }

  /** The class that declares the method, or null if it cannot be seen. */
  public @Nullable ClassTree classOf(ExecutableElement method) {
    return trees == null
        ? null
        : classes.computeIfAbsent(Mirrors.enclosingType(method), trees::getTree);
  }

  /** The file that declares the type, or null if it cannot be seen. */
  @Nullable CompilationUnitTree fileOf(TypeElement type) {
    TreePath path = trees == null ? null : trees.getPath(type);
    return path == null ? null : path.getCompilationUnit();
  }

  /** The place of {@code tree}, a part of the body of {@code method}. */
  public Place placeOf(Tree tree, ExecutableElement method) {
    Trees known = Objects.requireNonNull(trees);
    return new TreePlace(
        known, tree, known.getPath(Mirrors.enclosingType(method)).getCompilationUnit());
  }

  /** The place at the end of {@code path}. */
  public Place placeOf(TreePath path) {
    return new TreePlace(Objects.requireNonNull(trees), path.getLeaf(), path.getCompilationUnit());
  }

  /** All at once, because javac searches the whole class for each one that it is asked for. */
  private void findMethods(Trees known, TypeElement owner) {
    TreePath path = known.getPath(owner);
    if (path != null && path.getLeaf() instanceof ClassTree type) {
      for (Tree member : type.getMembers()) {
        if (member instanceof MethodTree method) {
          methods.put(known.getElement(new TreePath(path, method)), method);
        }
      }
    }
  }

  /** Javac's own environment, which a build tool may have wrapped; null under another compiler. */
  public static @Nullable ProcessingEnvironment javacBehind(ProcessingEnvironment environment) {
    ProcessingEnvironment candidate = environment;
    for (int depth = 0; candidate != null && depth <= MOST_WRAPPERS; depth++) {
      try {
        Trees.instance(candidate);
        return candidate;
      } catch (IllegalArgumentException notJavac) {
        candidate = wrappedBy(candidate);
      } catch (LinkageError noTreeApi) {
        return null;
      }
    }
    return null;
  }

  /** Gradle keeps javac's environment in a field, and IntelliJ in a field of a proxy's handler. */
  private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
    Object holder =
        java.lang.reflect.Proxy.isProxyClass(wrapper.getClass())
            ? java.lang.reflect.Proxy.getInvocationHandler(wrapper)
            : wrapper;
    try {
      for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
        for (java.lang.reflect.Field field : type.getDeclaredFields()) {
          if (field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        }
      }
      return null;
    } catch (IllegalAccessException | SecurityException | LinkageError closed) {
      return null;
    }
  }

  /** The lines of the declarations in a top-level type, as far as the compiler shows them. */
  public SourceLines linesOf(TypeElement top) {
    TreePath path = trees == null ? null : trees.getPath(top);
    return trees == null || path == null ? new SourceLines() : new SourceLines(trees, path);
  }

  /** Whether the compiler shows source, and has none for this type. */
  boolean lacksSourceOf(TypeElement type) {
    return trees != null && trees.getTree(type) == null;
  }

  /** Whether the compiler shows the source of this module. */
  public boolean showsSourceOf(ModuleElement module) {
    return trees != null && trees.getTree(module) != null;
  }
}
