package dev.covey.processor;

import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.Message;
import dev.covey.annotation.Observes;
import dev.covey.annotation.OnEnter;
import dev.covey.annotation.OnExit;
import dev.covey.annotation.OnTransition;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemDefaults;
import dev.covey.annotation.SystemParam;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.WildcardImports;
import dev.covey.processor.model.storage.MessageModel;
import dev.covey.processor.model.storage.ResourceModel;
import dev.covey.processor.model.system.SystemsReader;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.storage.InPlaceChecks;
import dev.covey.processor.validation.storage.ResourceViewNames;
import dev.covey.processor.validation.storage.StoredTypeChecks;
import dev.covey.processor.validation.system.SystemsValidator;
import dev.covey.processor.writing.storage.MessageWriter;
import dev.covey.processor.writing.storage.ResourceViewWriter;
import dev.covey.processor.writing.system.PluginWriter;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** The steps for systems and what they share: messages and resources. */
final class SystemSteps {
  private SystemSteps() {}

  private static Step<ResourceModel> resources(Environment env, ResourceViewNames views) {
    return new Step<>(
        List.of(Resource.class),
        type -> ResourceModel.read(env, type),
        (resource, report) -> {
          StoredTypeChecks.check(resource.info().type(), report);
          views.checkChosenName(resource.info(), report);
          if (resource.methods() != null) {
            InPlaceChecks.check(resource.info().type(), resource.methods(), report);
          }
        },
        resource ->
            resource.fields() != null && views.claim(resource.info()) == null
                ? List.of(ResourceViewWriter.write(resource))
                : List.of(),
        type -> List.of(),
        StoredTypeChecks::check);
  }

  static List<Step<?>> all(
      Environment env, GeneratedNames names, StandIns standIns, WildcardImports imports) {
    return List.of(
        new Step<MessageModel>(
            List.of(Message.class),
            type -> MessageModel.read(env, type),
            (message, report) -> StoredTypeChecks.check(message.type(), report),
            MessageWriter::write),
        resources(env, new ResourceViewNames(env, names, imports)),
        new Step<TypeElement>(
            List.of(SystemParam.class),
            type -> type,
            SystemsValidator::validateGroup,
            type -> List.of()),
        new Step<>(
            List.of(
                GameSystem.class,
                SystemDefaults.class,
                Observes.class,
                Condition.class,
                OnEnter.class,
                OnExit.class,
                OnTransition.class,
                InState.class,
                InState.All.class),
            new SystemsReader(env)::read,
            new SystemsValidator(env, names)::validate,
            model ->
                standIns.areAmong(model)
                    ? standIns.ofPlugin(model.owner())
                    : PluginWriter.write(model),
            standIns::ofPlugin,
            (type, report) -> {}));
  }
}
