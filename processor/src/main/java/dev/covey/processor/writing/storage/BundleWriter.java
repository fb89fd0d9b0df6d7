package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.BundleModel;
import dev.covey.processor.model.storage.BundleModel.Member;
import dev.covey.processor.writing.Sources;
import java.util.List;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;

/** Writes a bundle's companion, with its spawner. */
public final class BundleWriter {
  private static final ClassName STAGING = RuntimeTypes.ecsSpi("BundleStaging");

  private static final ClassName BUNDLE_TYPE = RuntimeTypes.ecsSpi("BundleType");
  private static final int MOST_PARAMETERS = 254;

  private final List<Member> members;
  private final ClassName bundle;
  private final TypeName spawner;

  private BundleWriter(BundleModel model) {
    this.members = model.members();
    this.bundle = ClassName.get(model.type());
    this.spawner = Sources.generic(RuntimeTypes.ecs("Spawner"), bundle);
  }

  /** The files of one bundle. */
  public static List<JavaFile> write(BundleModel model) {
    BundleWriter writer = new BundleWriter(model);
    ClassName spawner = Names.companion(model.type(), "Spawner");
    return List.of(
        Sources.file(
            model.type(), writer.companion(Names.companion(model.type(), "Bundle"), spawner)),
        Sources.file(model.type(), writer.spawner(spawner)));
  }

  private TypeSpec.Builder companion(ClassName name, ClassName own) {
    CodeBlock.Builder classes = CodeBlock.builder().add("$T.class", bundle);
    MethodSpec.Builder split =
        Sources.override("split")
            .addParameter(bundle, "bundle")
            .addParameter(Object[].class, "into")
            .addParameter(int.class, "at");
    for (int i = 0; i < members.size(); i++) {
      classes.add(",$W$T.class", members.get(i).component().name());
      split.addStatement("into[at + $L] = $L", i, read(members.get(i)));
    }
    return Sources.companion(name, Sources.generic(BUNDLE_TYPE, bundle), classes.build())
        .addJavadoc("How worlds take {@code $L} apart.\n", bundle.simpleName())
        .addMethod(split.build())
        .addMethod(
            Sources.override("newSpawner")
                .returns(spawner)
                .addParameter(STAGING, "staging")
                .addStatement("return new $T(staging)", own)
                .build());
  }

  private TypeSpec.Builder spawner(ClassName name) {
    TypeSpec.Builder type =
        Sources.publicClass(name)
            .addJavadoc("Spawns {@code $L}, whole or from its components.\n", bundle.simpleName())
            .addSuperinterface(spawner)
            .addField(STAGING, "staging", Modifier.PRIVATE, Modifier.FINAL);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(STAGING, "staging")
            .addStatement("this.staging = staging");
    MethodSpec.Builder spawn =
        Sources.override("spawn").returns(RuntimeTypes.ENTITY).addParameter(bundle, "bundle");
    CodeBlock.Builder stage = CodeBlock.builder().addStatement("int row = staging.freeRow()");
    MethodSpec.Builder fromParts =
        MethodSpec.methodBuilder("spawn")
            .addJavadoc("Spawns one entity from its components.\n")
            .addModifiers(Modifier.PUBLIC)
            .returns(RuntimeTypes.ENTITY)
            .addStatement("int row = staging.freeRow()");
    NameAllocator names = new NameAllocator();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      String field = names.newName(member.path().get(member.path().size() - 1) + "Column");
      TypeName column = StorageNames.column(member.component());
      type.addField(column, field, Modifier.PRIVATE, Modifier.FINAL);
      constructor.addStatement("$N = ($T) staging.column($L)", field, column, i);
      stage.addStatement("$N.set(row, $L)", field, read(member));
      String part = names.newName(member.path().get(member.path().size() - 1) + "Value");
      fromParts
          .addParameter(member.component().name(), part)
          .addStatement(
              "$N.set(row, $T.present($N, $S))",
              field,
              BUNDLE_TYPE,
              part,
              bundle.simpleName() + "." + String.join(".", member.path()));
    }
    if (members.size() <= MOST_PARAMETERS) {
      type.addMethod(
          fromParts
              .addStatement("return $T.fromBits(staging.commit())", RuntimeTypes.ENTITY)
              .build());
    }
    type.addMethod(
        MethodSpec.methodBuilder("of")
            .addJavadoc("The same spawner, with the method that takes components.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(name)
            .addParameter(spawner, "spawner")
            .addStatement("return ($T) spawner", name)
            .build());
    spawn
        .addCode(stage.build())
        .addStatement("return $T.fromBits(staging.commit())", RuntimeTypes.ENTITY);
    return type.addMethod(constructor.build())
        .addMethod(spawn.build())
        .addMethod(
            Sources.override("spawnBatch")
                .addParameter(int.class, "count")
                .addParameter(
                    Sources.generic(
                        ClassName.get(IntFunction.class), WildcardTypeName.subtypeOf(bundle)),
                    "bundles")
                .addStatement("$T.checkCount(count)", BUNDLE_TYPE)
                .beginControlFlow("try")
                .beginControlFlow("for (int i = 0; i < count; i++)")
                .addStatement("$T bundle = bundles.apply(i)", bundle)
                .addCode(stage.build())
                .addStatement("staging.commitInBatch()")
                .endControlFlow()
                .nextControlFlow("finally")
                .addStatement("staging.endBatch()")
                .endControlFlow()
                .build());
  }

  private CodeBlock read(Member member) {
    CodeBlock value = CodeBlock.of("bundle");
    String path = bundle.simpleName();
    for (String step : member.path()) {
      path += "." + step;
      value = CodeBlock.of("$T.present($L.$L(), $S)", BUNDLE_TYPE, value, step, path);
    }
    return value;
  }
}
