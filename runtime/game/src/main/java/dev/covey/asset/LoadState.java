package dev.covey.asset;

import dev.covey.annotation.Reflect;

/** How far an asset, or all of a group of them, has come. */
@Reflect
public enum LoadState {
  /** Nobody has asked for it, or it was released. */
  NOT_LOADED,
  /** It is on its way. During a reload the old value stays in use. */
  LOADING,
  /** It is there. */
  LOADED,
  /** The last attempt failed. The value of an earlier one stays in use. */
  FAILED
}
