package dev.covey.asset;

import dev.covey.annotation.Message;

/** A load has failed. The failure is also logged as a warning. */
@Message
public record AssetLoadFailed(AssetId<?> id, AssetException error) {}
