package dev.covey.reflect.function;

import dev.covey.reflect.function.FunctionDefinitionException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A method or a lambda that can be called without knowing its types. It is immutable, and as safe
 * to call from many threads as its code is.
 */
public final class DynamicFunction {
  private final @Nullable String name;
  private final List<Overload> overloads;

  DynamicFunction(@Nullable String name, List<Overload> overloads) {
    if (name != null && name.isBlank()) {
      throw new FunctionDefinitionException(
          Reason.MISSING_NAME, "A function's name cannot be blank.");
    }
    this.name = name;
    this.overloads = List.copyOf(overloads);
  }

  /** Starts a function without a name. */
  public static FunctionBuilder builder() {
    return new FunctionBuilder(null);
  }

  /** Starts a named function. */
  public static FunctionBuilder builder(String name) {
    return new FunctionBuilder(name);
  }

  /** A function without a name, whose argument is called {@code a}. */
  public static <A, R> DynamicFunction of(Class<A> a, Class<R> result, Function<A, R> body) {
    return builder().argument("a", a).returns(result).build(given -> body.apply(given.get(0)));
  }

  /** A function without a name, whose arguments are called {@code a} and {@code b}. */
  public static <A, B, R> DynamicFunction of(
      Class<A> a, Class<B> b, Class<R> result, BiFunction<A, B, R> body) {
    return builder()
        .argument("a", a)
        .argument("b", b)
        .returns(result)
        .build(given -> body.apply(given.get(0), given.get(1)));
  }

  /** The name, if there is one. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** One signature for each overload. */
  public List<Signature> signatures() {
    return overloads.stream().map(Overload::signature).toList();
  }

  /** This function with only the overload at that position in {@link #signatures}. */
  public DynamicFunction overload(int index) {
    return new DynamicFunction(name, List.of(overloads.get(index)));
  }

  /** This function under another name. */
  public DynamicFunction withName(String name) {
    return new DynamicFunction(name, overloads);
  }

  /**
   * This function with the overloads of another added.
   *
   * @throws FunctionDefinitionException if two take the same types, boxing and nullness aside
   */
  public DynamicFunction withOverload(DynamicFunction other) {
    List<Overload> all = new ArrayList<>(overloads);
    for (Overload added : other.overloads) {
      for (Overload existing : overloads) {
        if (existing.identity().equals(added.identity())) {
          throw new FunctionDefinitionException(
              Reason.DUPLICATE_SIGNATURE,
              "%s has the overload %s, which a call could not tell from %s. Use another name."
                  .formatted(label(), existing.signature(), added.signature()));
        }
      }
      all.add(added);
    }
    return new DynamicFunction(name, all);
  }

  /**
   * Calls with plain or dynamic values, and returns the plain result, or null if there is none.
   *
   * @throws CallException if they do not fit, or the function throws
   */
  public @Nullable Object call(@Nullable Object... arguments) {
    return call(ArgumentList.of(arguments)).value();
  }

  /**
   * Checks the count, chooses the overload that fits with most exact types, and runs it.
   *
   * @throws CallException if the arguments do not fit, or the function throws
   */
  public Return call(ArgumentList arguments) {
    Objects.requireNonNull(arguments, "To pass one null, write (Object) null");
    List<Overload> candidates =
        overloads.stream().filter(overload -> overload.arity() == arguments.size()).toList();
    if (candidates.isEmpty()) {
      throw new CallException.WrongCount(label(), signatures(), arguments.size());
    }
    if (candidates.size() > 1) {
      return callBest(candidates, arguments);
    }
    Overload only = candidates.get(0);
    return only.run(label(), only.bind(label(), arguments));
  }

  /** The name and the signatures. */
  @Override
  public String toString() {
    return signatures().stream().map(each -> label() + each).collect(Collectors.joining("; "));
  }

  /** Joins the functions that share a name, sorted by name. */
  static Map<String, DynamicFunction> byName(List<DynamicFunction> functions) {
    Map<String, DynamicFunction> joined = new TreeMap<>();
    functions.forEach(each -> joined.merge(each.label(), each, DynamicFunction::withOverload));
    return joined;
  }

  private Return callBest(List<Overload> candidates, ArgumentList arguments) {
    record Fit(Overload overload, Arguments bound) {}
    List<Fit> best = new ArrayList<>();
    List<CallException> refusals = new ArrayList<>();
    int mostExact = 0;
    for (Overload candidate : candidates) {
      int exact = candidate.exactMatches(arguments);
      if (exact < mostExact) {
        continue;
      }
      try {
        Arguments bound = candidate.bind(label(), arguments);
        if (exact > mostExact) {
          best.clear();
          mostExact = exact;
        }
        best.add(new Fit(candidate, bound));
      } catch (CallException.WrongType e) {
        refusals.add(e);
      }
    }
    if (best.size() == 1) {
      return best.get(0).overload().run(label(), best.get(0).bound());
    }
    List<Signature> shown =
        best.isEmpty() ? signatures() : best.stream().map(f -> f.overload().signature()).toList();
    CallException failure =
        new CallException.NoOverload(label(), arguments, shown, !best.isEmpty());
    refusals.forEach(failure::addSuppressed);
    throw failure;
  }

  private String label() {
    return name == null ? "<anonymous>" : name;
  }
}
