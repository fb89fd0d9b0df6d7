package dev.covey.asset;

import java.util.List;

/**
 * The assets in a folder and those below it. They are its dependencies.
 *
 * @param handles one for each file that some loader reads, sorted by path
 */
public record LoadedFolder(List<Handle<?>> handles) {}
