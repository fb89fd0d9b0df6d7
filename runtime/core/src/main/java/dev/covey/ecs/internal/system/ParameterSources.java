package dev.covey.ecs.internal.system;

import dev.covey.ecs.World;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.query.Queries;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.resource.Messages;
import dev.covey.ecs.internal.resource.Resources;
import dev.covey.ecs.internal.storage.WorldStorage;

/** The parts of a world from which a system's parameters are made. */
public record ParameterSources(
    World world,
    WorldStorage storage,
    Resources resources,
    Messages messages,
    Queries queries,
    WorldCommands worldCommands,
    Relationships relationships) {}
