/**
 * Scenes as columns of numbers, laid out as docs/scene-format.md describes.
 *
 * <p>A {@code ColumnPlan} lines up a component's arrays with its fields, each of a {@code
 * LeafKind}. {@code BinarySceneWriter} stores the plan's template before the columns. If the
 * template and the versions still match, {@code BinarySceneReader} fills the arrays directly
 * through {@code ArrayBytes}; otherwise it rebuilds each row, and reads it as text would be.
 *
 * <p>Both ways must give the same values. The checksum is checked before the body is read, and each
 * count is checked against the bytes that are left.
 */
@NullMarked
package dev.covey.scene.internal.binary;

import org.jspecify.annotations.NullMarked;
