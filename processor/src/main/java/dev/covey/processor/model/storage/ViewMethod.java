package dev.covey.processor.model.storage;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;

/**
 * One of a record's own methods, as its views offer it.
 *
 * @param name its name on a view
 * @param type its signature as a member of the record, which may have inherited it
 */
public record ViewMethod(
    String name,
    Kind kind,
    ExecutableElement method,
    ExecutableType type,
    List<String> parameterNames,
    boolean deprecated) {
  /** What the method's result says that it does. A body never decides, as it may be unseen. */
  public enum Kind {
    /** It gives an answer. */
    READS,
    /** It returns a changed copy of the record. */
    COPIES,
    /** It returns nothing, and so may change an object inside the record. */
    ACTS
  }
}
