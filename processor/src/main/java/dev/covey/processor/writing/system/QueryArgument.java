package dev.covey.processor.writing.system;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.system.Parameter;

/** Writes what is passed for a {@code Query}, {@code Single} or {@code Populated} parameter. */
final class QueryArgument {
  private QueryArgument() {}

  /** Adds the query's class to a system's body, and returns the expression for the argument. */
  static CodeBlock make(Parameter.Query parameter, String className, TypeSpec.Builder body) {
    body.addType(QueryWriter.write(className, parameter));
    CodeBlock query = CodeBlock.of("new $N($L)", className, FetchCode.rows(parameter.query()));
    if (parameter.wrapper().equals("Single")) {
      return CodeBlock.of("new $N.$N($L, context)", className, QueryWriter.SINGLE, query);
    }
    return parameter.wrapper().equals("Query")
        ? query
        : CodeBlock.of("$L.as$L(context)", query, parameter.wrapper());
  }
}
