package dev.covey.processor.model.facts;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the facts that a class file holds and compilers do not all show: nullness, the order of
 * members, the names of parameters, and whether a record's code is the plain one.
 */
final class ClassFileReader {
  private static final Pattern TYPE = Pattern.compile("(\\[*)(?:L([^;]+);|([A-Z]))");
  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "Z", "boolean", "B", "byte", "S", "short", "C", "char", "I", "int", "J", "long", "F",
          "float", "D", "double");
  private static final int STATIC = 0x8;

  private record Member(
      boolean isStatic, String name, String descriptor, Map<String, ByteBuffer> attributes) {
    @Nullable ByteBuffer code() {
      ByteBuffer attribute = attributes.get("Code");
      return attribute == null ? null : attribute.slice(8, attribute.getInt(4));
    }
  }

  private final ConstantPool pool;
  private final String type;
  private final List<Member> fields;
  private final List<Member> methods;
  private final Map<String, ByteBuffer> attributes;
  private final FactSheet sheet = new FactSheet();
  private final byte[] classFile;

  private ClassFileReader(byte[] classFile) {
    this.classFile = classFile;
    ByteBuffer in = ByteBuffer.wrap(classFile);
    pool = new ConstantPool(in.position(8));
    type = pool.className(in.getChar(in.position() + 2));
    in.position(in.position() + 8 + 2 * in.getChar(in.position() + 6));
    fields = members(in);
    methods = members(in);
    attributes = attributes(in);
  }

  static FactSheet read(byte[] classFile) {
    return new ClassFileReader(classFile).sheet();
  }

  private FactSheet sheet() {
    List<Member> state = fields.stream().filter(field -> !field.isStatic).toList();
    boolean plain = hasPlainConstructor(state);
    sheet.add(
        type,
        new Fact(0, null, null, Nullness.NONE, !plain).withUses(rebuilding(state, plain).words()));
    nullnessIn(attributes)
        .forEach((position, nulls) -> sheet.add(Keys.ofSupertype(type, position), of(nulls)));
    // No attribute promises the order of nested types, but compilers infer `permits` in that order.
    ByteBuffer permitted = attributes.get("PermittedSubclasses");
    for (int left = permitted == null ? 0 : permitted.getChar();
        permitted != null && left > 0;
        left--) {
      sheet.add(pool.className(permitted.getChar()), Fact.NONE);
    }
    for (Member field : fields) {
      Nullness nulls = nullnessIn(field.attributes).get(NullableAnnotations.OWN_TYPE);
      sheet.add(type + Keys.MEMBER + field.name, of(nulls));
    }
    methods.forEach(this::addMethod);
    return sheet;
  }

  private void addMethod(Member method) {
    List<String> parameters = parametersOf(method.descriptor);
    String key = Keys.ofMethod(type, method.name, parameters, true);
    Map<Integer, Nullness> nulls = nullnessIn(method.attributes);
    Nullness result = nulls.getOrDefault(NullableAnnotations.OWN_TYPE, Nullness.NONE);
    sheet.add(key, new Fact(0, null, null, result, !isPlainAccessor(method)));
    Map<Integer, String> names = variablesOf(method);
    int slot = method.isStatic ? 0 : 1;
    for (int i = 0; i < parameters.size(); i++) {
      sheet.add(
          key + i, new Fact(0, names.get(slot), null, nulls.getOrDefault(i, Nullness.NONE), false));
      slot += slotsOf(parameters.get(i));
    }
  }

  private Rebuilding rebuilding(List<Member> state, boolean hasPlainConstructor) {
    List<String> names = state.stream().map(Member::name).toList();
    boolean faithful =
        attributes.containsKey("Record")
            && methods.stream()
                .filter(method ->
                    state.stream()
                        .anyMatch(field ->
                            field.name.equals(method.name)
                                && method.descriptor.equals("()" + field.descriptor)))
                .allMatch(this::isPlainAccessor)
            && (hasPlainConstructor
                || CompiledConstructor.onlyChecks(classFile, constructorOf(state), names));
    return faithful ? Rebuilding.FAITHFUL : Rebuilding.UNKNOWN;
  }

  private static String constructorOf(List<Member> state) {
    return "(" + String.join("", state.stream().map(Member::descriptor).toList()) + ")V";
  }

  /** Whether a constructor takes each field in order, stores it, and does nothing else. */
  private boolean hasPlainConstructor(List<Member> state) {
    String descriptor = constructorOf(state);
    for (Member method : methods) {
      ByteBuffer code = method.code();
      if (code != null && method.name.equals("<init>") && method.descriptor.equals(descriptor)) {
        return storesOnly(code, state);
      }
    }
    return false;
  }

  private boolean storesOnly(ByteBuffer code, List<Member> state) {
    if (!takes(code, Code.LOAD_THIS) || !takes(code, Code.CALL_SUPER)) {
      return false;
    }
    code.getChar();
    int slot = 1;
    for (Member field : state) {
      if (!takes(code, Code.LOAD_THIS)
          || loadedSlot(code) != slot
          || !takes(code, Code.PUT_FIELD)
          || !pool.fieldName(code.getChar()).equals(field.name)) {
        return false;
      }
      slot += slotsOf(parametersOf("(" + field.descriptor + ")").get(0));
    }
    return takes(code, Code.RETURN);
  }

  private boolean isPlainAccessor(Member method) {
    ByteBuffer code = method.code();
    return code != null
        && takes(code, Code.LOAD_THIS)
        && takes(code, Code.GET_FIELD)
        && pool.fieldName(code.getChar()).equals(method.name)
        && code.remaining() == 1;
  }

  /** The variable that the next instruction loads, or -1 if it is no load. */
  private static int loadedSlot(ByteBuffer code) {
    int instruction = Byte.toUnsignedInt(code.get());
    if (instruction >= Code.FIRST_LOAD && instruction < Code.FIRST_SHORT_LOAD) {
      return Byte.toUnsignedInt(code.get());
    }
    return instruction >= Code.FIRST_SHORT_LOAD && instruction <= Code.LAST_SHORT_LOAD
        ? (instruction - Code.FIRST_SHORT_LOAD) % 4
        : -1;
  }

  private static boolean takes(ByteBuffer code, int instruction) {
    return Byte.toUnsignedInt(code.get()) == instruction;
  }

  /** The names of the variables that are there from the start, by slot. */
  private Map<Integer, String> variablesOf(Member method) {
    Map<Integer, String> names = new HashMap<>();
    ByteBuffer code = method.attributes.get("Code");
    if (code != null) {
      code.position(8 + code.getInt(4));
      code.position(code.position() + 2 + 8 * code.getChar(code.position()));
      ByteBuffer table = attributes(code).get("LocalVariableTable");
      for (int at = 2; table != null && at < table.limit(); at += 10) {
        if (table.getChar(at) == 0) {
          names.put((int) table.getChar(at + 8), pool.text(table.getChar(at + 4)));
        }
      }
    }
    return names;
  }

  private Map<Integer, Nullness> nullnessIn(Map<String, ByteBuffer> found) {
    Map<Integer, Nullness> all = new HashMap<>();
    for (String name :
        List.of("RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations")) {
      ByteBuffer attribute = found.get(name);
      if (attribute != null) {
        NullableAnnotations.read(
            attribute, pool, (target, nulls) -> all.merge(target, nulls, Nullness::and));
      }
    }
    return all;
  }

  private List<Member> members(ByteBuffer in) {
    List<Member> members = new ArrayList<>();
    for (int left = in.getChar(); left > 0; left--) {
      boolean isStatic = (in.getChar() & STATIC) != 0;
      members.add(
          new Member(isStatic, pool.text(in.getChar()), pool.text(in.getChar()), attributes(in)));
    }
    return members;
  }

  private Map<String, ByteBuffer> attributes(ByteBuffer in) {
    Map<String, ByteBuffer> found = new HashMap<>();
    for (int left = in.getChar(); left > 0; left--) {
      String name = pool.text(in.getChar());
      int length = in.getInt();
      found.put(name, in.slice(in.position(), length));
      in.position(in.position() + length);
    }
    return found;
  }

  private static List<String> parametersOf(String descriptor) {
    List<String> types = new ArrayList<>();
    Matcher next = TYPE.matcher(descriptor).region(1, descriptor.indexOf(')'));
    while (next.find()) {
      String name = next.group(2) != null ? next.group(2) : PRIMITIVES.get(next.group(3));
      types.add(name + "[]".repeat(next.group(1).length()));
    }
    return types;
  }

  private static int slotsOf(String type) {
    return type.equals("long") || type.equals("double") ? 2 : 1;
  }

  private static Fact of(@Nullable Nullness nullness) {
    return nullness == null ? Fact.NONE : new Fact(0, null, null, nullness, false);
  }

  /** The JVM's numbers for the instructions of a record's plain code. */
  private static final class Code {
    static final int FIRST_LOAD = 21;
    static final int FIRST_SHORT_LOAD = 26;
    static final int LOAD_THIS = 42;
    static final int LAST_SHORT_LOAD = 45;
    static final int RETURN = 177;
    static final int GET_FIELD = 180;
    static final int PUT_FIELD = 181;
    static final int CALL_SUPER = 183;
  }
}
