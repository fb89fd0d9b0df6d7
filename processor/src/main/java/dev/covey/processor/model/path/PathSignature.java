package dev.covey.processor.model.path;

import dev.covey.annotation.ReflectPath;
import dev.covey.processor.model.Mirrors;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;

/**
 * What {@code @ReflectPath} says of a method or a constructor.
 *
 * @param paths the positions of the parameters that take paths
 * @param roots the positions of those that say where paths start
 * @param receiverIsRoot whether the object that the method is called on says so
 */
public record PathSignature(
    ExecutableElement method, List<Integer> paths, List<Integer> roots, boolean receiverIsRoot) {
  static PathSignature of(ExecutableElement method) {
    return new PathSignature(
        method,
        marked(method, ReflectPath.class),
        marked(method, ReflectPath.Root.class),
        Mirrors.has(method, ReflectPath.Root.class));
  }

  /** How many places claim to be the root. */
  public int rootCount() {
    return roots.size() + (receiverIsRoot ? 1 : 0);
  }

  /** Whether the argument at this position is a path. */
  boolean isPath(int argument) {
    return paths.contains(Math.min(argument, method.getParameters().size() - 1));
  }

  boolean isMarked() {
    return !paths.isEmpty() || rootCount() > 0;
  }

  private static List<Integer> marked(ExecutableElement method, Class<? extends Annotation> mark) {
    return IntStream.range(0, method.getParameters().size())
        .filter(i -> Mirrors.has(method.getParameters().get(i), mark))
        .boxed()
        .toList();
  }
}
