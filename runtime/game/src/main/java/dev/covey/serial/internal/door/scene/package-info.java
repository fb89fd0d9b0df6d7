/**
 * The way into serialization for scenes.
 *
 * <p>{@code SceneSerialDoor} makes readers and writers, with which a scene handles its own
 * sections. For a value inside them it turns to {@code TypedValues}, or to the {@code ValueCodec}
 * of one type.
 *
 * <p>Public signatures here name no room but {@code door.data}, so formats and codecs can change
 * behind them. A codec takes only readers and writers that this door made. To give scenes more, add
 * a method here.
 */
@NullMarked
package dev.covey.serial.internal.door.scene;

import org.jspecify.annotations.NullMarked;
