package dev.covey.input;

import dev.covey.annotation.Reflect;

/** Anything that a device reports. A list of them for each frame is a recording. */
@Reflect
public sealed interface InputMessage
    permits KeyboardInput,
        MouseButtonInput,
        MouseMotion,
        MouseWheel,
        CursorMoved,
        CursorLeft,
        FocusChanged,
        RawGamepadConnected,
        RawGamepadDisconnected,
        RawGamepadButton,
        RawGamepadAxis {}
