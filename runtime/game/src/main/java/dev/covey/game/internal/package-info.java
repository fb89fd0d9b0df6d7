/** The services by which the core finds this module. */
@NullMarked
package dev.covey.game.internal;

import org.jspecify.annotations.NullMarked;
