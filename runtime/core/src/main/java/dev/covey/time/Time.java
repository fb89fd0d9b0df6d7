package dev.covey.time;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;

/** The time that most systems want: {@link FixedTime} in a fixed step, else {@link VirtualTime}. */
@Resource
@Reflect(fromReflect = false)
public final class Time extends Timeline {
  Time() {}
}
