package dev.covey.remote.internal;

/** One JSON value, already printed on one line. */
public record RawJson(String text) {}
