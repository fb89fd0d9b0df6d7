package meadow;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;

@Component
@Reflect
public record Position(float x, float y) {}
