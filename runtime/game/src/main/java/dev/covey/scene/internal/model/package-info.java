/**
 * A scene in memory, apart from any world or file.
 *
 * <p>{@code SceneData} holds a column for each component: {@code KnownRows} for a reflected type,
 * and {@code UnknownRows} for one that is kept as tokens. {@code KeyIndex} finds entities by key,
 * {@code Links} checks relationships, and {@code ValueCopier} copies values and replaces the
 * entities in them.
 *
 * <p>An entity's key is what files and values call it. Its number is its place among the keys, and
 * rows name their owners by number. A finished scene does not change, since it may be spawned many
 * times.
 */
@NullMarked
package dev.covey.scene.internal.model;

import org.jspecify.annotations.NullMarked;
