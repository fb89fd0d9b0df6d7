package dev.covey.reflect.function;

import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One signature and its code. {@code function} is the name to use in errors. */
record Overload(Signature signature, FunctionBody body) {
  int arity() {
    return signature.arguments().size();
  }

  List<TypeKey<?>> identity() {
    return signature.arguments().stream()
        .<TypeKey<?>>map(argument -> Argument.identityOf(argument.type()))
        .toList();
  }

  int exactMatches(ArgumentList given) {
    int count = 0;
    for (int i = 0; i < arity(); i++) {
      count += given.get(i).isExactly(signature.arguments().get(i).type()) ? 1 : 0;
    }
    return count;
  }

  Arguments bind(String function, ArgumentList given) {
    List<@Nullable Object> values = new ArrayList<>(arity());
    for (int i = 0; i < arity(); i++) {
      ArgumentInfo parameter = signature.arguments().get(i);
      try {
        values.add(given.get(i).as(parameter.type()));
      } catch (ReflectException e) {
        throw new CallException.WrongType(function, i, parameter, given.get(i).describe(), e);
      }
    }
    return new Arguments(signature, values);
  }

  Return run(String function, Arguments arguments) {
    Object result;
    try {
      result = body.call(arguments);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (Throwable e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new CallException.Threw(function, e);
    }
    ReflectType<?> type = signature.returns().type();
    if (type != null && !type.isInstance(result)) {
      throw new CallException.WrongResult(function, type, new Argument(result, null).describe());
    }
    return new Return(signature, type == null ? null : result);
  }
}
