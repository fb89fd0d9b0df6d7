package dev.covey.processor;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.Event;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.Hook;
import dev.covey.annotation.InPlace;
import dev.covey.annotation.Provide;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.RelationshipTarget;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.storage.BundleModel;
import dev.covey.processor.model.storage.ComponentModel;
import dev.covey.processor.model.storage.EventModel;
import dev.covey.processor.model.storage.RelationshipModel;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.storage.BundleValidator;
import dev.covey.processor.validation.storage.ComponentMethodChecks;
import dev.covey.processor.validation.storage.ComponentValidator;
import dev.covey.processor.validation.storage.EventValidator;
import dev.covey.processor.validation.storage.ExclusionChecks;
import dev.covey.processor.validation.storage.InPlaceChecks;
import dev.covey.processor.validation.storage.RelationshipValidator;
import dev.covey.processor.writing.storage.BundleWriter;
import dev.covey.processor.writing.storage.ComponentWriter;
import dev.covey.processor.writing.storage.EventWriter;
import dev.covey.processor.writing.storage.RelationshipWriter;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** The steps for components, bundles, relationships and events. */
final class StorageSteps {
  private StorageSteps() {}

  static List<Step<?>> all(Environment env, GeneratedNames names, StandIns standIns) {
    return List.of(
        new Step<>(
            List.of(Component.class),
            type -> ComponentModel.read(env, type),
            new ComponentValidator(env, names)::validate,
            ComponentWriter::write,
            standIns::ofViews,
            new ComponentValidator(env, names)::validateDeclaration),
        new Step<TypeElement>(
            List.of(Hook.class, Provide.class),
            type -> type,
            ComponentMethodChecks::checkOutsideComponent,
            type -> List.of()),
        new Step<TypeElement>(
            List.of(InPlace.class), type -> type, InPlaceChecks::checkOwner, type -> List.of()),
        new Step<TypeElement>(
            List.of(Excludes.class), type -> type, ExclusionChecks::checkOwner, type -> List.of()),
        new Step<>(
            List.of(Bundle.class), BundleModel::read, BundleValidator::check, BundleWriter::write),
        new Step<>(
            List.of(Relationship.class, RelationshipTarget.class),
            RelationshipModel::read,
            RelationshipValidator::check,
            RelationshipWriter::write),
        new Step<>(
            List.of(Event.class),
            EventModel::read,
            (event, report) -> EventValidator.check(event, env, report),
            EventWriter::write));
  }
}
