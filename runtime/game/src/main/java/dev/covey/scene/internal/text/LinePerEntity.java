package dev.covey.scene.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Gives each section, type and entity of a JSON scene a line, for the sake of diffs. */
public final class LinePerEntity extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  @Override
  public void beforeObjectEntries(JsonGenerator out) throws IOException {
    breakLine(out);
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    out.writeRaw(',');
    breakLine(out);
  }

  @Override
  public void writeEndObject(JsonGenerator out, int entries) throws IOException {
    if (entries > 0) {
      breakLine(out);
    }
    out.writeRaw('}');
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    breakLine(out);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    writeObjectEntrySeparator(out);
  }

  @Override
  public void writeEndArray(JsonGenerator out, int values) throws IOException {
    if (values > 0) {
      breakLine(out);
    }
    out.writeRaw(']');
  }

  private static void breakLine(JsonGenerator out) throws IOException {
    if (out.getOutputContext().getNestingDepth() <= 2) {
      out.writeRaw('\n');
    }
  }
}
