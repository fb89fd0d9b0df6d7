package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Placement;
import dev.covey.processor.model.system.Role;
import dev.covey.processor.model.system.StateUse;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.SystemsModel;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.SpiCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Writes the plugin of a class with systems, with a descriptor and a body for each. */
public final class PluginWriter {
  /** Keeps each method far below the JVM's limit of 64 KB. */
  private static final int ADDITIONS_PER_METHOD = 500;

  private PluginWriter() {}

  /** The plugin's file. */
  public static List<JavaFile> write(SystemsModel model) {
    TypeSpec.Builder plugin =
        Sources.publicClass(model.pluginName())
            .addJavadoc("Adds the systems of {@code $L}.\n", model.owner().getSimpleName())
            .addSuperinterface(RuntimeTypes.app("Plugin"));
    addConstructor(model, plugin);
    List<CodeBlock> additions = new ArrayList<>();
    NameAllocator classes = new NameAllocator();
    for (SystemModel system : model.systems()) {
      String body = classes.newName(Names.capitalized(system.name()) + "_Body");
      plugin
          .addMethod(DescriptorWriter.write(system, body))
          .addType(BodyWriter.write(body, system));
      if (!system.isManual()) {
        addToApp(system, additions);
      }
    }
    addBuild(additions, plugin);
    plugin.addMethod(SpiCheck.method(model.pluginName()));
    return List.of(Sources.file(model.owner(), plugin));
  }

  private static void addBuild(List<CodeBlock> additions, TypeSpec.Builder plugin) {
    MethodSpec.Builder build =
        Sources.override("build").addParameter(RuntimeTypes.app("App"), "app_");
    if (additions.size() <= ADDITIONS_PER_METHOD) {
      additions.forEach(build::addStatement);
    } else {
      for (int from = 0; from < additions.size(); from += ADDITIONS_PER_METHOD) {
        MethodSpec.Builder part =
            MethodSpec.methodBuilder("addFrom" + from)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(RuntimeTypes.app("App"), "app_");
        additions.stream().skip(from).limit(ADDITIONS_PER_METHOD).forEach(part::addStatement);
        plugin.addMethod(part.build());
        build.addStatement("addFrom$L(app_)", from);
      }
    }
    plugin.addMethod(build.build());
  }

  private static void addConstructor(SystemsModel model, TypeSpec.Builder plugin) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    if (model.needsInstance()) {
      ClassName owner = ClassName.get(model.owner());
      plugin.addField(owner, BodyWriter.INSTANCE, Modifier.PRIVATE, Modifier.FINAL);
      constructor
          .addJavadoc("Makes the plugin, whose systems are called on {@code instance}.\n")
          .addParameter(owner, "instance")
          .addStatement(
              "$N = $T.requireNonNull(instance, $S)",
              BodyWriter.INSTANCE,
              Objects.class,
              "Pass the " + owner.simpleName() + " on which to call its systems.");
    } else {
      constructor.addJavadoc("Makes the plugin.\n");
    }
    plugin.addMethod(constructor.build());
  }

  private static void addToApp(SystemModel system, List<CodeBlock> additions) {
    CodeBlock descriptor =
        DescriptorWriter.call(system.method(), DescriptorWriter.needsInstance(system));
    if (system.role() == Role.OBSERVER) {
      additions.add(CodeBlock.of("app_.world().observe($L)", descriptor));
      return;
    }
    for (CodeBlock schedule : schedulesOf(system.placement())) {
      additions.add(CodeBlock.of("app_.addSystems($L, $L)", schedule, descriptor));
    }
  }

  private static List<CodeBlock> schedulesOf(Placement placement) {
    List<CodeBlock> labels = new ArrayList<>();
    for (StateUse use : placement.stateSchedules()) {
      if (use.kind() == StateUse.Kind.ON_TRANSITION) {
        labels.add(DescriptorWriter.stateCall(use, use.constants()));
      } else {
        use.constants().forEach(each -> labels.add(DescriptorWriter.stateCall(use, List.of(each))));
      }
    }
    if (labels.isEmpty()) {
      TypeMirror named = placement.schedule();
      labels.add(CodeBlock.of("$T.class", named == null ? RuntimeTypes.app("Update") : named));
    }
    return labels;
  }
}
