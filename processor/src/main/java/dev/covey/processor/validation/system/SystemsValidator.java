package dev.covey.processor.validation.system;

import com.sun.source.tree.BlockTree;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.system.ParameterGroups;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.SystemsModel;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.Report;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Checks the systems, observers and conditions of one class. */
public final class SystemsValidator {
  /** Each takes up to 20 of the 65,535 constants that the plugin's class file can hold. */
  private static final int MAX_SYSTEMS = 3000;

  private final Environment env;
  private final GeneratedNames names;

  /** Makes a validator for one compilation. */
  public SystemsValidator(Environment env, GeneratedNames names) {
    this.env = env;
    this.names = names;
  }

  /** Adds the systems' mistakes to the report. */
  public void validate(SystemsModel model, Report report) {
    String holder = names.claim(model.pluginName(), model.owner());
    if (holder != null) {
      report.error(
          ErrorCode.NAME_CLASH,
          model.owner(),
          "The plugin of %s would be called %s, but that name is taken by %s. Rename one of them.",
          model.owner().getSimpleName(),
          model.pluginName().simpleName(),
          holder);
    }
    if (model.systems().size() > MAX_SYSTEMS) {
      report.error(
          ErrorCode.BAD_SYSTEM,
          model.owner(),
          "%s has %d systems, but one plugin holds at most %d. Move some to another class.",
          model.owner().getSimpleName(),
          model.systems().size(),
          MAX_SYSTEMS);
      return;
    }
    PlacementChecks.checkStrayStates(model.owner(), report);
    report.attempt(() -> DefaultsChecks.check(model, env, report));
    model.missing().forEach(report::waitFor);
    Set<String> seen = new HashSet<>();
    for (SystemModel system : model.systems()) {
      MethodChecks method = new MethodChecks(system, report);
      if (!seen.add(system.name())) {
        method.fail("shares its name with another in its class. Rename one of them.");
      }
      method.check();
      report.attempt(() -> PlacementChecks.check(system, report));
      report.attempt(() -> ParameterChecks.check(system, report));
      report.attempt(() -> ConflictChecks.check(system, report));
      BlockTree body = env.bodies().of(system.method());
      if (body != null) {
        BodyChecks.check(system, body, env, report);
      }
    }
  }

  /** Checks a {@code @SystemParam} type by itself; each system that takes it checks its members. */
  public static void validateGroup(TypeElement group, Report report) {
    DeclarationChecks.checkReachable(group, report);
    String problem = ParameterGroups.problemOf(group);
    if (problem != null) {
      ParameterChecks.reportBadGroup(group, problem, report);
    }
  }
}
