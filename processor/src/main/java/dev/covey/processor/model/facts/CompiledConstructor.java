package dev.covey.processor.model.facts;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.IncrementInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LoadInstruction;
import java.lang.classfile.instruction.StoreInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges a record's canonical constructor by its instructions. */
final class CompiledConstructor {
  private static final Set<String> HARMLESS_CALLS =
      Set.of("requireNonNull", "size", "isEmpty", "contains", "containsKey", "<init>");

  private final Map<String, Integer> slots = new HashMap<>();
  private final int firstLocal;
  private final boolean takesObjects;

  private CompiledConstructor(List<String> fields, List<ClassDesc> types) {
    int slot = 1;
    for (int i = 0; i < fields.size(); i++) {
      slots.put(fields.get(i), slot);
      slot += TypeKind.from(types.get(i)).slotSize();
    }
    firstLocal = slot;
    takesObjects = types.stream().anyMatch(CompiledConstructor::mayChange);
  }

  /** Whether the constructor stores each argument as it came, whatever it checks. */
  static boolean onlyChecks(byte[] classFile, String descriptor, List<String> fields) {
    try {
      for (MethodModel method : ClassFile.of().parse(classFile).methods()) {
        if (method.methodName().equalsString("<init>")
            && method.methodType().equalsString(descriptor)) {
          CompiledConstructor judge =
              new CompiledConstructor(fields, method.methodTypeSymbol().parameterList());
          return method.code().filter(judge::storesArguments).isPresent();
        }
      }
      return false;
    } catch (IllegalArgumentException newerThanThisJdk) {
      return false;
    }
  }

  private boolean storesArguments(CodeModel code) {
    Set<String> stored = new HashSet<>();
    int loaded = -1;
    for (CodeElement element : code) {
      boolean harmless =
          switch (element) {
            case StoreInstruction store -> store.slot() >= firstLocal;
            case IncrementInstruction step -> step.slot() >= firstLocal;
            case FieldInstruction put when put.opcode() == Opcode.PUTFIELD ->
                slots.getOrDefault(put.name().stringValue(), -2) == loaded
                    && stored.add(put.name().stringValue());
            case InvokeInstruction call -> !takesObjects || leavesObjectsAlone(call);
            case Instruction other -> !takesObjects || !other.opcode().name().matches(".ASTORE");
            default -> true;
          };
      if (!harmless) {
        return false;
      }
      // A jump to a label may bring another value.
      if (element instanceof Instruction || element instanceof Label) {
        loaded = element instanceof LoadInstruction load ? load.slot() : -1;
      }
    }
    return stored.size() == slots.size();
  }

  private static boolean leavesObjectsAlone(InvokeInstruction call) {
    return HARMLESS_CALLS.contains(call.name().stringValue())
        || ((call.opcode() == Opcode.INVOKESTATIC || !mayChange(call.owner().asSymbol()))
            && call.typeSymbol().parameterList().stream()
                .noneMatch(CompiledConstructor::mayChange));
  }

  private static boolean mayChange(ClassDesc type) {
    return !type.isPrimitive() && !type.equals(ConstantDescs.CD_String);
  }
}
