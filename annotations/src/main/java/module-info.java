/** The annotations that the Covey processor reads. */
module dev.covey.annotation {
  exports dev.covey.annotation;
  exports dev.covey.annotation.spi;
}
