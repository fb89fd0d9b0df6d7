package dev.covey.processor.writing;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.covey.processor.model.RuntimeTypes;
import javax.lang.model.element.Modifier;

/**
 * The check that the runtime is new enough. It stands in indexes and plugins, through which all
 * other generated code is reached.
 */
public final class SpiCheck {
  /** The runtime's {@code SpiVersion.CURRENT}. */
  private static final int VERSION = 2;

  /** The statement that makes the check. Its argument keeps it apart from any system's name. */
  public static final CodeBlock CALL = CodeBlock.of("requireSpi($L)", VERSION);

  private SpiCheck() {}

  /** The method that {@link #CALL} calls. The first runtime has no check, so it speaks for that. */
  public static MethodSpec method(ClassName owner) {
    return MethodSpec.methodBuilder("requireSpi")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addParameter(int.class, "version")
        .beginControlFlow("try")
        .addStatement(
            "$T.require(version, $T.class)", RuntimeTypes.TYPE_INDEX.peerClass("SpiVersion"), owner)
        .nextControlFlow("catch ($T e)", NoClassDefFoundError.class)
        .addStatement(
            "throw new $T(\n$S)",
            IllegalStateException.class,
            "covey-runtime is too old: this code needs spi version "
                + VERSION
                + ". Use a runtime as new as the processor that wrote it.")
        .endControlFlow()
        .build();
  }
}
