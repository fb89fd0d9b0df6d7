package dev.covey.reflect.spi;

/** The version of the {@code spi} packages, which goes up with each release that adds to them. */
public final class SpiVersion {
  /** What this runtime has. Version 1 lacks this class, and its generated code asks for nothing. */
  public static final int CURRENT = 2;

  private SpiVersion() {}

  /**
   * Called by generated code before it uses anything else that a runtime may lack.
   *
   * @throws IllegalStateException if this runtime is older than the version that the class needs
   */
  public static void require(int version, Class<?> generated) {
    if (version > CURRENT) {
      throw new IllegalStateException(
          "covey-runtime is too old: "
              + generated.getName()
              + " needs spi version "
              + version
              + ", and it has version "
              + CURRENT
              + ". Use a runtime as new as the processor that wrote that class.");
    }
  }
}
