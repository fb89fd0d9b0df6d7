/**
 * The plain data and small interfaces that pass through the doors. It is the first room of {@code
 * serial.internal}, because the others are written in its terms, and no signature here names one of
 * their types.
 *
 * <p>{@code UntypedReader} and {@code UntypedWriter} handle the parts of a file that no type
 * describes. A {@code Tape} holds one such value as {@code Token}s. {@code Settings} is what a
 * format has been told, and {@code History} what a file says of its types. {@code ByteInput} and
 * {@code ByteOutput} carry raw numbers. {@code TypeFacts} and {@code BevyPaths} answer questions
 * about types that formats and their users must answer alike.
 *
 * <p>Bad data is always a {@code Problem}. It gathers its path on the way out, and must become a
 * {@code SerialException} before it reaches a user. Binary scenes store the positions of {@code
 * Token}'s constants, so only ever append to them. Scenes may use all that is public here, so add
 * only what they need.
 */
@NullMarked
package dev.covey.serial.internal.door.data;

import org.jspecify.annotations.NullMarked;
