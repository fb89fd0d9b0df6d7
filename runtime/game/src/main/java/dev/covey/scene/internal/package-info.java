/**
 * What a scene holds, and the ways into and out of it. The rooms below are {@code model}, {@code
 * world}, {@code format}, {@code text}, {@code binary} and {@code file}, and each uses only those
 * before it. They reach serialization only through {@code serial.internal.door}.
 *
 * <p>{@code UnknownData} stands here because it is a component, whose class name is its type path.
 * It must not move.
 */
@NullMarked
package dev.covey.scene.internal;

import org.jspecify.annotations.NullMarked;
