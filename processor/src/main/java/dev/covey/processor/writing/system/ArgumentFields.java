package dev.covey.processor.writing.system;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.writing.Sources;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The fields in which a system's body keeps its arguments between runs. A resource that is taken by
 * its own type may be replaced at any time, so its field holds a {@code Res}.
 */
final class ArgumentFields {
  private final TypeSpec.Builder body;
  private final MethodSpec.Builder bind;
  private final ArgumentCode arguments;
  private final NameAllocator members = new NameAllocator();
  private final CodeBlock.Builder renewal = CodeBlock.builder();

  /** The fields are added to {@code body}, and are filled by {@code bind}. */
  ArgumentFields(TypeSpec.Builder body, MethodSpec.Builder bind) {
    this.body = body;
    this.bind = bind;
    this.arguments = new ArgumentCode(body);
  }

  void add(Parameter parameter) {
    if (parameter instanceof Parameter.Group group && holdsResourceValue(group)) {
      addRenewedGroup(group);
    } else {
      addBound(parameter, BodyWriter.variable(parameter));
    }
  }

  /** What must precede each run: it makes a group again if a resource in it has been replaced. */
  CodeBlock renewal() {
    return renewal.build();
  }

  /** The argument that the field gives. */
  static CodeBlock read(Parameter parameter, String field) {
    return CodeBlock.of(parameter.isResourceValue() ? "$N.get()" : "$N", field);
  }

  private void addBound(Parameter parameter, String field) {
    TypeName type = BodyWriter.typeOf(parameter);
    body.addField(
        parameter.isResourceValue() ? Sources.generic(RuntimeTypes.ecs("Res"), type) : type,
        field,
        Modifier.PRIVATE);
    bind.addStatement("$N = $L", field, arguments.make(parameter));
  }

  private void addRenewedGroup(Parameter.Group group) {
    String field = BodyWriter.variable(group);
    body.addField(BodyWriter.typeOf(group), field, Modifier.PRIVATE);
    List<String> resources = new ArrayList<>();
    CodeBlock made = addMembers(group, group.name(), resources);
    renewal
        .beginControlFlow(
            "if ($L)",
            resources.stream()
                .map(each -> CodeBlock.of("$N.get() != $N", each, given(each)))
                .collect(CodeBlock.joining("$W|| ")))
        .addStatement("$N = $L", field, made);
    resources.forEach(each -> renewal.addStatement("$N = $N.get()", given(each), each));
    renewal.endControlFlow();
  }

  /**
   * Gives each member a field, so that locals and readers outlive the group, and returns the
   * expression that makes the group. The fields of its resources are added to {@code resources}.
   */
  private CodeBlock addMembers(Parameter.Group group, String path, List<String> resources) {
    List<CodeBlock> values = new ArrayList<>();
    for (Parameter member : group.members()) {
      String memberPath = path + "_" + member.name();
      if (member instanceof Parameter.Group inner && holdsResourceValue(inner)) {
        values.add(addMembers(inner, memberPath, resources));
        continue;
      }
      String field = members.newName(memberPath + "Member");
      addBound(member, field);
      values.add(read(member, field));
      if (member.isResourceValue()) {
        body.addField(BodyWriter.typeOf(member), given(field), Modifier.PRIVATE);
        resources.add(field);
      }
    }
    return CodeBlock.of("new $T($L)", BodyWriter.typeOf(group), CodeBlock.join(values, ",$W"));
  }

  /** The field that holds the value with which the group was last made. */
  private static String given(String resource) {
    return resource + "Given";
  }

  private static boolean holdsResourceValue(Parameter.Group group) {
    return group.leaves().anyMatch(Parameter::isResourceValue);
  }
}
