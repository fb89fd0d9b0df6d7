/** The application: plugins, the main schedules, and the loop that runs them. */
@NullMarked
package dev.covey.app;

import org.jspecify.annotations.NullMarked;
