package dev.covey.serial.internal.door.data;

import com.fasterxml.jackson.core.io.SerializedString;

/** A field's name, which JSON need encode only once. */
public record FieldName(String name, SerializedString json) {
  public FieldName(String name) {
    this(name, new SerializedString(name));
  }
}
