package dev.covey.processor.writing;

import dev.covey.annotation.Layout;
import dev.covey.processor.model.link.DataUse;
import dev.covey.processor.model.link.LinkModel;
import dev.covey.processor.model.link.ScheduleName;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.ComponentModel;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.Role;
import dev.covey.processor.model.system.SystemModel;
import java.util.Set;
import java.util.TreeSet;

/** Writes the text that shows how components are stored and what systems reach. */
public final class ReportWriter {
  private static final int TICK_BYTES = 2 * Integer.BYTES;

  /** A compressed reference, as in any heap below 32 GB. */
  private static final int REFERENCE_BYTES = 4;

  private ReportWriter() {}

  /** The report of a compilation. */
  public static String write(LinkModel model) {
    StringBuilder text = new StringBuilder("Components\n");
    model.components().forEach(component -> addComponent(component, text));
    text.append("\nSystems\n");
    model.systems().forEach(system -> addSystem(system, text));
    return text.toString();
  }

  private static void addComponent(ComponentModel component, StringBuilder text) {
    ComponentInfo info = component.info();
    text.append('\n').append(info.type().getQualifiedName()).append('\n');
    line(text, "layout", info.layout().name());
    line(text, "storage", info.storage().name());
    FieldNode.Group fields = component.fields();
    int bytes = 0;
    if (fields == null || info.layout() == Layout.REFERENCE) {
      bytes = REFERENCE_BYTES;
      line(text, "value", bytes + " B and the object");
    } else {
      for (FieldNode.Leaf leaf : fields.leaves()) {
        bytes += bytesOf(leaf);
        String object = leaf.encoding() == FieldNode.Encoding.REFERENCE ? " and the object" : "";
        String name = String.join(".", leaf.path());
        line(text, "field " + name, "%s, %s B%s".formatted(leaf.type(), bytesOf(leaf), object));
      }
      for (FieldNode part : fields.flattened().toList()) {
        if (part instanceof FieldNode.Group group && group.keptWhole()) {
          bytes += REFERENCE_BYTES;
          line(
              text,
              "kept whole",
              "%s, %s B and the object".formatted(group.type(), REFERENCE_BYTES));
        }
      }
    }
    line(
        text,
        "bytes per entity",
        "%s (%s of data, %s of change ticks)".formatted(bytes + TICK_BYTES, bytes, TICK_BYTES));
  }

  private static int bytesOf(FieldNode.Leaf leaf) {
    return switch (leaf.encoding()) {
      case ENTITY -> Long.BYTES;
      case ENUM -> Short.BYTES;
      case REFERENCE -> REFERENCE_BYTES;
      case PRIMITIVE ->
          switch (leaf.type().getKind()) {
            case BOOLEAN, BYTE -> Byte.BYTES;
            case SHORT, CHAR -> Short.BYTES;
            case INT, FLOAT -> Integer.BYTES;
            default -> Long.BYTES;
          };
    };
  }

  private static void addSystem(SystemModel system, StringBuilder text) {
    text.append('\n').append(SystemModel.qualifiedName(system.method())).append('\n');
    if (system.role() != Role.SYSTEM) {
      line(text, "runs", "as " + system.role());
    } else if (system.isManual()) {
      line(text, "runs", "where code adds it");
    } else {
      line(text, "runs", "in " + ScheduleName.list(ScheduleName.of(system.placement())));
    }
    Set<String> reads = new TreeSet<>();
    Set<String> writes = new TreeSet<>();
    DataUse.of(system).forEach(use -> (use.writes() ? writes : reads).add(use.data()));
    reads.removeAll(writes);
    line(text, "reads", reads.isEmpty() ? "nothing" : String.join(", ", reads));
    line(text, "writes", writes.isEmpty() ? "nothing" : String.join(", ", writes));
    if (system.parameters().stream()
        .anyMatch(
            each -> each instanceof Parameter.Commands || each instanceof Parameter.Spawner)) {
      line(text, "defers", "commands");
    }
  }

  private static void line(StringBuilder text, String label, String value) {
    text.append("  ").append(label).append(": ").append(value).append('\n');
  }
}
