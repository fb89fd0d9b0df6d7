/** What a scene holds, and the ways into and out of it. */
@NullMarked
package dev.covey.scene.internal;

import org.jspecify.annotations.NullMarked;
