package dev.covey.processor.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The line at which javac reports each declaration in a top-level type. */
public final class SourceLines {
  private static final Pattern GAP = Pattern.compile("(?s)(?:\\s++|//\\V*+|/\\*.*?\\*/)*+");

  private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

  private final Map<Element, Integer> lines = new HashMap<>();
  private @Nullable String file;

  /** Knows no line, for a compiler that shows none. */
  SourceLines() {}

  SourceLines(Trees trees, TreePath top) {
    CompilationUnitTree unit = top.getCompilationUnit();
    file = unit.getSourceFile().getName().replaceFirst("(?s).*[/\\\\]", "");
    try {
      new Walk(trees, unit, unit.getSourceFile().getCharContent(true)).type(top);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The name of the source file, or null if it is unknown. */
  public @Nullable String file() {
    return file;
  }

  /** The element's line, or 0 if it is unknown or the element is not written out. */
  public int of(Element element) {
    return lines.getOrDefault(element, 0);
  }

  private final class Walk {
    private final Trees trees;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final Matcher gap;
    private final int[] lineEnds;

    Walk(Trees trees, CompilationUnitTree unit, CharSequence text) {
      this.trees = trees;
      this.unit = unit;
      this.positions = trees.getSourcePositions();
      this.gap = GAP.matcher(text);
      // Under -g:none, javac keeps no map of lines.
      this.lineEnds = LINE_END.matcher(text).results().mapToInt(MatchResult::start).toArray();
    }

    void type(TreePath path) {
      ClassTree type = (ClassTree) path.getLeaf();
      add(trees.getElement(path), type, type.getModifiers());
      for (Tree member : type.getMembers()) {
        TreePath inner = new TreePath(path, member);
        if (member instanceof ClassTree) {
          type(inner);
        } else if (member instanceof VariableTree field) {
          add(trees.getElement(inner), field, field.getType());
        } else if (member instanceof MethodTree method
            && trees.getElement(inner) instanceof ExecutableElement element) {
          method(method, element);
        }
      }
    }

    private void method(MethodTree method, ExecutableElement element) {
      Tree result = method.getReturnType();
      add(element, method, result != null ? result : method.getModifiers());
      List<? extends VariableTree> parameters = method.getParameters();
      for (int i = 0; i < Math.min(parameters.size(), element.getParameters().size()); i++) {
        add(element.getParameters().get(i), parameters.get(i), parameters.get(i).getType());
      }
    }

    private int lineAt(int position) {
      int found = Arrays.binarySearch(lineEnds, position);
      return found < 0 ? -found : found + 1;
    }

    /** javac points at the word after the modifiers or the type, and not at the annotations. */
    private void add(@Nullable Element element, Tree declaration, @Nullable Tree before) {
      int at = before == null ? -1 : (int) positions.getEndPosition(unit, before);
      if (at < 0) {
        at = (int) positions.getStartPosition(unit, declaration);
      }
      if (element != null && at >= 0 && gap.find(at)) {
        lines.put(element, lineAt(gap.end()));
      }
    }
  }
}
