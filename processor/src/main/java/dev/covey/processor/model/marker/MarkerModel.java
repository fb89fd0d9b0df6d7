package dev.covey.processor.model.marker;

import javax.lang.model.element.TypeElement;

/** A top-level type, and the text of the facts that its class file will not hold. */
public record MarkerModel(TypeElement type, String text) {}
