package dev.covey.processor.validation.storage;

import dev.covey.annotation.Component;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.BundleModel;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.Exclusion;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Finds the exclusions that mean nothing, and the components and bundles that break one. */
public final class ExclusionChecks {
  private ExclusionChecks() {}

  /** Checks that a type which carries {@code @Excludes} is a component. */
  public static void checkOwner(TypeElement type, Report report) {
    if (!Mirrors.has(type, Component.class)) {
      report.error(
          ErrorCode.BAD_EXCLUSION,
          type,
          "%s has @Excludes, but is not a component. Mark it @Component, or remove @Excludes.",
          type.getSimpleName());
    }
  }

  static void checkComponent(ComponentInfo info, Report report) {
    for (TypeMirror type : info.excluded()) {
      ComponentInfo excluded = ComponentInfo.of(type);
      if (excluded == null) {
        StoredTypeChecks.reportNotAComponent(type, "@Excludes on " + info, info.type(), report);
      } else if (!Mirrors.packageOf(excluded.type()).equals(Mirrors.packageOf(info.type()))) {
        DeclarationChecks.checkNameable(type, info.type(), report);
      }
    }
    Exclusion own = Exclusion.between(info, info);
    if (own == null) {
      return;
    }
    if (!own.owner().equals(own.excluded())) {
      report.error(
          ErrorCode.BAD_EXCLUSION,
          info.type(),
          "No entity could have %s: %s. Remove %s.class from the @Excludes of %s, or drop the"
              + " requirement.",
          info,
          own.reason(),
          own.excluded(),
          own.owner());
    } else if (own.owner().equals(info)) {
      report.error(
          ErrorCode.BAD_EXCLUSION,
          info.type(),
          "%1$s excludes itself, so no entity could have it. Remove %1$s.class from its @Excludes.",
          info);
    }
  }

  static void checkBundle(BundleModel bundle, Report report) {
    List<BundleModel.Member> members = bundle.members();
    for (int later = 1; later < members.size(); later++) {
      BundleModel.Member second = members.get(later);
      for (BundleModel.Member first : members.subList(0, later)) {
        Exclusion exclusion = Exclusion.between(first.component(), second.component());
        if (exclusion != null) {
          report.error(
              ErrorCode.EXCLUDED_IN_BUNDLE,
              bundle.type(),
              "No entity could take the bundle %s: it holds %s in `%s` and %s in `%s`, but %s."
                  + " Drop one of the two.",
              bundle.type().getSimpleName(),
              first.component(),
              String.join(".", first.path()),
              second.component(),
              String.join(".", second.path()),
              exclusion.reason());
          return;
        }
      }
    }
  }
}
