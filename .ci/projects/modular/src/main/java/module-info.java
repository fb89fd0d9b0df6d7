// Open, so that the asset server can read the module's assets.
open module beachcomber {
  requires dev.covey.gpu;

  provides dev.covey.reflect.spi.TypeIndex with
      beachcomber.CoveyIndex;
}
