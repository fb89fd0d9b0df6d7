/**
 * What the text and binary forms share: a version, a table of types, and resources.
 *
 * <p>{@code TypeTableWriter} gives types short names, and records their versions, fields and
 * defaults. {@code FileTypes} reads that table back, as the history by which old values are
 * migrated. Every reader hands what it finds to a {@code SceneAssembler}, which resolves names and
 * makes the scene.
 *
 * <p>The table must be read before any value. A field is left out only against a default that the
 * table records, so a later change of that default cannot change a save.
 */
@NullMarked
package dev.covey.scene.internal.format;

import org.jspecify.annotations.NullMarked;
