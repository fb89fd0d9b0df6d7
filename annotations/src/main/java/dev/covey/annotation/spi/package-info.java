/** The annotations that only generated code carries. */
package dev.covey.annotation.spi;
