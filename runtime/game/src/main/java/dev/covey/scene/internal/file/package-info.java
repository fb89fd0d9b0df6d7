/**
 * Replaces a file safely, and knows nothing of what it holds.
 *
 * <p>{@code AtomicFile} writes a temporary file and renames it, so a crash leaves the old content
 * or the new. {@code PatientMove} repeats the rename while another program holds the file. If only
 * the rename fails, the temporary file is kept, since it is the one copy of the save.
 */
@NullMarked
package dev.covey.scene.internal.file;

import org.jspecify.annotations.NullMarked;
