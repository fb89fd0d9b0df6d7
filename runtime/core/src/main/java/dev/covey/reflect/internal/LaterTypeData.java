package dev.covey.reflect.internal;

import dev.covey.reflect.spi.TypeDataProvider;

/**
 * The service through which covey-game gives every registry its type data. It has a name of its own
 * so that, in a fat jar, its service file cannot overwrite the core's.
 */
public interface LaterTypeData extends TypeDataProvider {}
