package beachcomber;

import dev.covey.annotation.Component;

/** The player. Its speed is in pixels a second. */
@Component
record Crab(float speed) {}
