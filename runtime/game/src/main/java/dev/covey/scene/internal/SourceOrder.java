package dev.covey.scene.internal;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;
import java.util.List;
import java.util.Map;

/**
 * Stands in a scene for the lists of sources that have no reflection, by their relationship's path.
 */
@Component
@Reflect(path = "covey.SourceOrder")
public record SourceOrder(Map<String, List<Entity>> sources) {}
