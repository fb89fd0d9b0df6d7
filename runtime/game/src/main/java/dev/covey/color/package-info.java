/** Colours in ten spaces, the conversions between them, and the CSS palette. */
@NullMarked
package dev.covey.color;

import org.jspecify.annotations.NullMarked;
