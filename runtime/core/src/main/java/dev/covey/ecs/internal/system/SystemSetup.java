package dev.covey.ecs.internal.system;

import dev.covey.ecs.Commands;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.Filter;
import dev.covey.ecs.MessageMutator;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.OptionalResMut;
import dev.covey.ecs.Query;
import dev.covey.ecs.Related;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Spawner;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.command.IdSource;
import dev.covey.ecs.internal.resource.QueueMutator;
import dev.covey.ecs.internal.resource.ResourceCell;
import dev.covey.ecs.internal.resource.ResourceReader;
import dev.covey.ecs.internal.resource.ResourceWriter;
import dev.covey.ecs.spi.Cursor;
import dev.covey.ecs.spi.MessageQueue;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.QuerySpec;
import dev.covey.ecs.spi.SystemContext;
import dev.covey.ecs.spi.Ticks;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Makes one system's parameters, and notes what they give it access to. */
final class SystemSetup implements SystemContext {
  final Access access = new Access();
  final Ticks ticks = new Ticks();
  final List<ResourceCell<?>> neededResources = new ArrayList<>();
  final List<BooleanSupplier> preconditions = new ArrayList<>();
  final IdSource ids;
  @Nullable CommandQueue commands;
  boolean needsMainThread;

  private final ParameterSources sources;
  private final String name;
  private final String place;
  private final List<Cursor> cursors = new ArrayList<>();

  SystemSetup(ParameterSources sources, Culprit culprit) {
    this.sources = sources;
    this.name = culprit.name();
    this.place = culprit.place();
    this.ids = new IdSource(sources.storage().entities());
  }

  @Override
  public QueryRows rows(QuerySpec spec) {
    Filter filter = sources.queries().checkedFilter(spec);
    access.addQuery(spec, filter, sources.storage().stores());
    return sources.queries().rows(filter, ticks, name, this::prepareForThreads);
  }

  @Override
  public <T> Res<T> res(TypeKey<T> type) {
    neededResources.add(sources.resources().cell(type));
    return optionalRes(type);
  }

  @Override
  public <T> ResMut<T> resMut(TypeKey<T> type) {
    neededResources.add(sources.resources().cell(type));
    return optionalResMut(type);
  }

  @Override
  public <T> OptionalRes<T> optionalRes(TypeKey<T> type) {
    ResourceCell<T> cell = sources.resources().cell(type);
    access.addRead(cell);
    return new ResourceReader<>(cell, ticks);
  }

  @Override
  public <T> OptionalResMut<T> optionalResMut(TypeKey<T> type) {
    ResourceCell<T> cell = sources.resources().cell(type);
    access.addWrite(cell);
    return new ResourceWriter<>(cell, ticks);
  }

  @Override
  public <T> MessageReader<T> messageReader(TypeKey<T> type) {
    MessageQueue<T> queue = sources.messages().queue(type);
    access.addRead(queue);
    return noted(queue.newReader());
  }

  @Override
  public <T> MessageWriter<T> messageWriter(TypeKey<T> type) {
    MessageQueue<T> queue = sources.messages().queue(type);
    access.addWrite(queue);
    return queue.writer();
  }

  @Override
  public <T> MessageMutator<T> messageMutator(TypeKey<T> type) {
    MessageQueue<T> queue = sources.messages().queue(type);
    access.addWrite(queue);
    return new QueueMutator<>(noted(queue.newReader()), queue.writer());
  }

  @Override
  public Commands commands() {
    return queue().api();
  }

  @Override
  public List<Cursor> cursors() {
    return List.copyOf(cursors);
  }

  private <R> R noted(R reader) {
    cursors.add((Cursor) reader);
    return reader;
  }

  String name() {
    return name;
  }

  /** A query for which no class of the system's own was generated. */
  <T> Query<T> query(TypeKey<T> data, Filter... filters) {
    return sources.queries().query(data, filters, this::rows);
  }

  /** The place of a resource, with no access to its value. */
  ResourceCell<?> cell(TypeKey<?> type) {
    return sources.resources().cell(type);
  }

  private void prepareForThreads() {
    if (commands != null) {
      commands.prepareForThreads();
    }
  }

  private CommandQueue queue() {
    if (commands == null) {
      commands = sources.worldCommands().newQueue(name, place, ids);
    }
    return commands;
  }

  @Override
  public World world() {
    access.makeExclusive();
    return sources.world();
  }

  @Override
  public <B> Spawner<B> spawner(Class<B> bundle) {
    return queue().spawner(bundle);
  }

  @Override
  public <T> RemovedComponents<T> removed(Class<T> component) {
    return noted(sources.storage().stores().removalReader(component));
  }

  @Override
  public Related related(Class<?> relationship) {
    return sources.relationships().related(relationship);
  }

  @Override
  public DeferredWorld deferredWorld() {
    access.takeAllData();
    return sources.worldCommands().deferredWorld();
  }

  @Override
  public void skipUnless(BooleanSupplier test) {
    preconditions.add(test);
  }

  @Override
  public void writes(Object shared) {
    access.addWrite(new SharedInstance(shared));
  }

  @Override
  public void reads(Object shared) {
    access.addRead(new SharedInstance(shared));
  }

  @Override
  public void onMainThread() {
    needsMainThread = true;
  }
}
