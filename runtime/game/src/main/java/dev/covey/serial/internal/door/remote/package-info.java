/**
 * The way into serialization for the remote protocol, which is {@code RemoteSerialDoor}.
 *
 * <p>This is the one internal package that the module exports, and only to {@code
 * dev.covey.remote}. So its signatures name only public types, and bad data leaves it as a {@code
 * SerialException}. To give the protocol more, add a method to the door.
 */
@NullMarked
package dev.covey.serial.internal.door.remote;

import org.jspecify.annotations.NullMarked;
