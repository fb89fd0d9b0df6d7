package dev.covey.ecs;

import dev.covey.ecs.internal.query.FilterNode;
import java.util.List;

/** A test that a query's entities must pass: what the filter annotations say, as a value. */
public interface Filter {
  /** Passes entities that have the component. */
  static Filter with(Class<?> component) {
    return new FilterNode.Term(FilterNode.Kind.WITH, component);
  }

  /** Passes entities that lack the component. */
  static Filter without(Class<?> component) {
    return new FilterNode.Term(FilterNode.Kind.WITHOUT, component);
  }

  /** Passes entities that gained the component since the system last ran. */
  static Filter added(Class<?> component) {
    return new FilterNode.Term(FilterNode.Kind.ADDED, component);
  }

  /** Passes entities whose component was added or written since the system last ran. */
  static Filter changed(Class<?> component) {
    return new FilterNode.Term(FilterNode.Kind.CHANGED, component);
  }

  /** Passes entities that pass every one of the filters. */
  static Filter and(Filter... filters) {
    return new FilterNode.And(List.of(filters));
  }

  /** Passes entities that pass at least one of the filters. */
  static Filter or(Filter... filters) {
    return new FilterNode.Or(List.of(filters));
  }

  /** Passes every entity, and reveals those that this disabling component would hide. */
  static Filter allow(Class<?> component) {
    return new FilterNode.Term(FilterNode.Kind.ALLOW, component);
  }
}
