package beachcomber;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;

/** A find that still lies on the beach. */
@Component
@Reflect
record Flotsam(Find find) {}
