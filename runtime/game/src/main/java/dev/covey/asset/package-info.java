@NullMarked
package dev.covey.asset;

import org.jspecify.annotations.NullMarked;
