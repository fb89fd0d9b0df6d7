package dev.covey.serial.internal;

import com.fasterxml.jackson.core.io.SerializedString;

/** A field's name, which JSON need encode only once. */
public record Key(String name, SerializedString json) {
  public Key(String name) {
    this(name, new SerializedString(name));
  }
}
