/**
 * Scenes as text: Covey's RON and JSON, and Bevy's RON.
 *
 * <p>{@code TextSceneReader} reads all three. {@code TextSceneWriter} writes Covey's two, and
 * {@code BevySceneWriter} writes Bevy's, with the versions of types in {@code VersionComments}.
 * Text lists components by entity, so {@code ByEntity} turns the columns into rows.
 *
 * <p>Entities are written in the order of their keys and components in that of their names, which
 * keeps diffs small. Sections may be read in any order: those that come before the table of types
 * wait on a tape.
 */
@NullMarked
package dev.covey.scene.internal.text;

import org.jspecify.annotations.NullMarked;
