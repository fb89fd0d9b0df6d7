package dev.covey.reflect.function;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes a lambda, to make a {@link DynamicFunction} of it. */
public final class FunctionBuilder {
  private final @Nullable String name;
  private final List<ArgumentInfo> arguments = new ArrayList<>();
  private ReturnInfo returns = new ReturnInfo(null, "");
  private String docs = "";

  FunctionBuilder(@Nullable String name) {
    this.name = name;
  }

  /** Says what the function does. */
  public FunctionBuilder docs(String text) {
    docs = text;
    return this;
  }

  /** Appends an argument of a built-in or {@code @Reflect} class. */
  public FunctionBuilder argument(String name, Class<?> type) {
    return argument(name, typeOf(type), "");
  }

  /** Appends an argument of any reflected type. */
  public FunctionBuilder argument(String name, ReflectType<?> type) {
    return argument(name, type, "");
  }

  /** Appends an argument, with a description. */
  public FunctionBuilder argument(String name, ReflectType<?> type, String docs) {
    if (arguments.stream().anyMatch(argument -> argument.name().equals(name))) {
      throw new FunctionDefinitionException(
          FunctionDefinitionException.Reason.DUPLICATE_NAME,
          "There is an argument called " + name + " already. Rename one.");
    }
    arguments.add(new ArgumentInfo(name, type, docs));
    return this;
  }

  /** Declares a result of a built-in or {@code @Reflect} class. Without one, it is void. */
  public FunctionBuilder returns(Class<?> type) {
    returns = new ReturnInfo(type == void.class || type == Void.class ? null : typeOf(type), "");
    return this;
  }

  /** Declares a result of any reflected type. */
  public FunctionBuilder returns(ReflectType<?> type) {
    return returns(type, "");
  }

  /** Declares a result, with a description. */
  public FunctionBuilder returns(ReflectType<?> type, String docs) {
    returns = new ReturnInfo(type, docs);
    return this;
  }

  /** Makes the function. */
  public DynamicFunction build(FunctionBody body) {
    return new DynamicFunction(
        name, List.of(new Overload(new Signature(arguments, returns, docs), body)));
  }

  /** Makes a function whose code gives no result. */
  public DynamicFunction buildVoid(Consumer<Arguments> body) {
    return build(given -> {
      body.accept(given);
      return null;
    });
  }

  private static ReflectType<?> typeOf(Class<?> type) {
    return TypeRegistry.discover(type.getClassLoader()).get(type);
  }
}
