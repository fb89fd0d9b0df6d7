/** The annotation processor that writes Covey's storage, systems and reflection. */
module dev.covey.processor {
  requires static jdk.compiler;
  requires com.palantir.javapoet;
  requires dev.covey.annotation;
  requires java.compiler;
  requires static com.google.auto.service;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.covey.processor.CoveyIndexProcessor,
      dev.covey.processor.CoveyLinkProcessor,
      dev.covey.processor.CoveyNoteProcessor,
      dev.covey.processor.CoveyProcessor;
}
