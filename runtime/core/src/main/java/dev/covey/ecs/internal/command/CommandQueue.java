package dev.covey.ecs.internal.command;

import dev.covey.ecs.Command;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Spawner;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.Trigger;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.Failures;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Entities;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.Structure;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.internal.thread.Piece;
import dev.covey.ecs.internal.thread.RunningPieces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes commands, and applies them in order.
 *
 * <p>What a command queues is applied before the next. That is done with a stack of ranges and not
 * by recursion, so a despawn can run down a chain of any length.
 */
public final class CommandQueue {
  /** How deep commands may set each other off, beyond one level for each entity. */
  private static final int MAX_NESTING = 1_000_000;

  /** How many lists of classes get columns of their own in one queue. */
  private static final int MOST_STAGED = 16;

  enum Op {
    SPAWN,
    SPAWN_STAGED,
    INSERT,
    INSERT_IF_NEW,
    TRY_INSERT,
    REMOVE,
    TRY_REMOVE,
    DESPAWN,
    TRY_DESPAWN,
    TRIGGER,
    STEP,
    CUSTOM
  }

  /** Values that wait, in a spawner's own columns, for their turn in the queue. */
  interface PendingSpawns {
    /** Does all that can fail before an item's spawn. */
    void prepare(long entity, int item);

    void spawn(long entity, int item);

    /** Whether it has been prepared, and spawning from it runs no users' code. */
    boolean isQuiet();

    /** Spawns consecutive items, if it {@link #isQuiet}. */
    void spawnAll(long[] entities, int from, int count, int item);

    /** Called once the queue is empty. */
    void clear();
  }

  private record Draft(CommandQueue original, CommandQueue commands) implements Piece.Draft {
    @Override
    public void handOver() {
      commands.moveTo(original.here());
    }
  }

  /** A command of the runtime's own, about two entities, which makes no garbage. */
  public interface Step {
    void apply(long first, long second);
  }

  private final World world;
  private final WorldStorage storage;
  private final Errors errors;
  private final EventSink events;
  private final WorldCommands worldCommands;
  private final String place;
  private final IdSource ids;
  private final RunningPieces pieces;
  private final Commands api = new QueuedCommands(this);
  private final CommandList list = new CommandList();
  private final ValueList arguments = list.arguments;
  private final CommandRuns runs;
  private final List<PendingSpawns> spawners = new ArrayList<>();
  private final List<StagedSpawns> staged = new ArrayList<>();
  private final String ownOrigin;
  private String guestOrigin = "";
  private boolean hasGuest;
  private @Nullable StagedSpawns lastStaged;

  // Each range starts where the one below it ends. Commands from claimed on are in none yet.
  private int[] rangeNext = new int[4];
  private int[] rangeEnd = new int[4];
  private int depth;
  private int claimed;

  CommandQueue(
      World world,
      WorldStorage storage,
      Errors errors,
      EventSink events,
      WorldCommands worldCommands,
      String origin,
      String place,
      IdSource ids) {
    this.place = place;
    this.world = world;
    this.storage = storage;
    this.errors = errors;
    this.events = events;
    this.worldCommands = worldCommands;
    this.ownOrigin = origin;
    this.ids = ids;
    this.runs = new CommandRuns(storage, list);
    this.pieces = worldCommands.pieces();
  }

  /** The queue to add to: this one, or in a parallel loop its stand-in for this thread's piece. */
  CommandQueue here() {
    Piece piece = pieces.current();
    return piece == null ? this : draftIn(piece);
  }

  /** Lets the threads of a parallel loop take ids, with no wait for anything outside the loop. */
  public void prepareForThreads() {
    ids.awaitEarlierTasks();
  }

  /** In a parallel loop, waits until no earlier row can still take an id or a spawner's row. */
  void awaitTurn() {
    pieces.awaitTurn();
  }

  private long reserveId() {
    awaitTurn();
    return ids.reserve();
  }

  private CommandQueue draftIn(Piece piece) {
    Draft draft = (Draft) piece.draftOf(this);
    if (draft == null) {
      draft = new Draft(this, worldCommands.newQueue(ownOrigin, place, ids));
      piece.add(draft);
    }
    draft.commands.setOrigin(origin());
    return draft.commands;
  }

  /** Moves all commands, of which none is being applied, to the end of another queue. */
  private void moveTo(CommandQueue target) {
    for (int command = 0; command < list.size(); command++) {
      for (int i = list.argumentsBefore(command); i < list.argumentsEnd(command); i++) {
        target.stage(arguments.get(i));
      }
      target.add(list.op(command), list.targets()[command], list.detail(command));
    }
    while (!spawners.isEmpty()) {
      target.spawners.add(spawners.remove(spawners.size() - 1));
    }
    truncate();
  }

  Entities entities() {
    return storage.entities();
  }

  EventSink events() {
    return events;
  }

  /** Makes a spawner whose bundles wait for their turn in this queue. */
  public <B> Spawner<B> spawner(Class<B> bundle) {
    return SpawnerColumns.spawner(storage, worldCommands, bundle, this);
  }

  /** Queues a despawn that passes over an entity which is gone by then. */
  public void tryDespawn(long entity) {
    add(Op.TRY_DESPAWN, entity, 0);
  }

  public Commands api() {
    return api;
  }

  /** Names the hook or observer that queues the next commands, for errors; null ends that. */
  @SuppressWarnings("ReferenceEquality") // Only the same object spares the store.
  public void setOrigin(@Nullable String name) {
    hasGuest = name != null;
    // Storing a reference costs a barrier, and an observer comes here for each entity.
    if (name != null && name != guestOrigin) {
      guestOrigin = name;
    }
  }

  private String origin() {
    return hasGuest ? guestOrigin : ownOrigin;
  }

  public boolean hasPending() {
    return list.size() > claimed;
  }

  /** Checks the values now, so that the stack trace shows the line that made the mistake. */
  void stageComponents(Object[] components) {
    for (Object component : components) {
      stageComponent(component);
    }
  }

  /** A refused value takes the command's earlier arguments with it. */
  void stageComponent(Object component) {
    list.stageComponent(component);
  }

  /** Gives the next command one more argument. */
  void stage(Object argument) {
    arguments.add(argument);
  }

  /** Gives the next command its only argument, which it shares with like commands before it. */
  void stageShared(Object argument) {
    list.stageShared(argument);
  }

  /** Queues a spawn of components and bundles, and returns its id. */
  long spawn(Object[] components) {
    // A parallel loop's stand-ins are too many to keep columns for each.
    StagedSpawns columns = pieces.isInLoop() ? null : stagedFor(components);
    if (columns != null) {
      return spawnFrom(columns, columns.add(components));
    }
    stageComponents(components);
    return spawn();
  }

  private @Nullable StagedSpawns stagedFor(Object[] components) {
    StagedSpawns last = lastStaged;
    if (last == null || !last.takes(components)) {
      last = findStaged(components);
      lastStaged = last;
    }
    return last;
  }

  private @Nullable StagedSpawns findStaged(Object[] components) {
    for (int i = 0; i < staged.size(); i++) {
      if (staged.get(i).takes(components)) {
        return staged.get(i);
      }
    }
    if (staged.size() == MOST_STAGED) {
      return null;
    }
    StagedSpawns added = new StagedSpawns(storage, components);
    staged.add(added);
    return added;
  }

  /** Queues a spawn of the staged components, and returns its id. */
  long spawn() {
    long entity = reserveId();
    add(Op.SPAWN, entity, 0);
    return entity;
  }

  long spawnFrom(PendingSpawns source, int item) {
    if (item == 0) {
      spawners.add(source);
    }
    long entity = reserveId();
    stageShared(source);
    add(Op.SPAWN_STAGED, entity, item);
    return entity;
  }

  public void step(Step step, long first, long second) {
    stage(step);
    add(Op.STEP, first, second);
  }

  /** Queues a command, whose arguments have been staged. */
  void add(Op op, long entity, long detail) {
    list.add(op, origin(), entity, detail);
  }

  /** Applies every command, even after one has failed, and then throws what the handler threw. */
  public void apply() {
    // A command that changes the world calls this again. Deep down, the outer call takes over.
    if (!hasPending() || (depth > 0 && worldCommands.isNestedDeeply())) {
      return;
    }
    int base = depth;
    long deepest = (long) base + storage.entities().aliveCount() + MAX_NESTING;
    Throwable thrown = null;
    worldCommands.nest(1);
    try {
      pushRange();
      while (depth > base) {
        int command = rangeNext[depth - 1];
        if (command == rangeEnd[depth - 1]) {
          popRange();
          continue;
        }
        rangeNext[depth - 1]++;
        thrown = attempt(command, thrown);
        if (hasPending() && depth >= deepest) {
          discard();
          fail(
              command,
              new IllegalStateException(
                  "Commands set each other off over "
                      + MAX_NESTING
                      + " levels deep. Give the hooks or observers that queue them an end."));
        }
        thrown = worldCommands.settleAfter(this, thrown);
        if (hasPending()) {
          pushRange();
        } else if (command + 1 < rangeEnd[depth - 1] && list.repeatsOp(command + 1)) {
          thrown = attemptRun(command, thrown);
        }
      }
    } finally {
      worldCommands.nest(-1);
      while (depth > base) {
        discard();
        freeIds(rangeNext[depth - 1]);
        popRange();
      }
    }
    Failures.rethrow(thrown);
  }

  /** Drops the commands that are not being applied, and frees the ids they would have spawned. */
  public void discard() {
    freeIds(claimed);
    truncate();
  }

  /** Returns {@code thrown}, with any error that is not for the handler, such as lack of memory. */
  private @Nullable Throwable attempt(int command, @Nullable Throwable thrown) {
    try {
      run(
          command,
          list.targets()[command],
          list.argumentsBefore(command),
          list.argumentsEnd(command));
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      fail(command, e);
    } catch (Error e) {
      return Failures.add(thrown, e);
    }
    return thrown;
  }

  /** Applies together the commands that follow one and are like it, if nobody could tell. */
  private @Nullable Throwable attemptRun(int first, @Nullable Throwable thrown) {
    if (storage.structure().isLocked() || !worldCommands.isSettled()) {
      return thrown;
    }
    try {
      runs.applyAfter(first, rangeEnd[depth - 1]);
      return thrown;
    } catch (Error e) {
      return Failures.add(thrown, e);
    } finally {
      rangeNext[depth - 1] = runs.reached();
    }
  }

  private void fail(int command, Throwable cause) {
    String message = "A command of " + list.origin(command) + place + " failed: " + cause;
    errors.defer(new SystemException(list.origin(command), message, cause));
  }

  private void run(int command, long entity, int from, int to) {
    Structure structure = storage.structure();
    Op op = list.op(command);
    if (isSkipped(command, op, entity)) {
      return;
    }
    switch (op) {
      case SPAWN, SPAWN_STAGED -> runSpawn(command, entity, from, to);
      case INSERT, TRY_INSERT -> runInsert(entity, from, to);
      case INSERT_IF_NEW -> structure.insert(entity, arguments, from, to, true);
      case REMOVE, TRY_REMOVE ->
          structure.remove(entity, storage.stores().partsOf((Class<?>) list.lastArgument(command)));
      case DESPAWN, TRY_DESPAWN -> structure.despawn(entity);
      case TRIGGER -> events.dispatch(arguments.get(from), (Trigger<?>) arguments.get(from + 1));
      case STEP -> ((Step) arguments.get(from)).apply(entity, list.detail(command));
      case CUSTOM -> ((Command) arguments.get(from)).apply(world);
    }
  }

  private void runInsert(long entity, int from, int to) {
    Structure structure = storage.structure();
    Store<?> store = to - from == 1 ? storage.stores().knownFor(arguments.get(from)) : null;
    if (store != null && structure.isPlain(store)) {
      structure.checkUnlocked();
      structure.insertPlain(entity, store, arguments.get(from));
    } else {
      structure.insert(entity, arguments, from, to, false);
    }
  }

  private boolean isSkipped(int command, Op op, long entity) {
    boolean warns = op == Op.REMOVE || op == Op.DESPAWN;
    boolean tolerant = warns || op == Op.TRY_INSERT || op == Op.TRY_REMOVE || op == Op.TRY_DESPAWN;
    if (!tolerant || storage.entities().isAlive(entity)) {
      return false;
    }
    if (warns) {
      RuntimeException cause = storage.entities().notAlive(entity);
      String message =
          "A command of " + list.origin(command) + place + " was skipped: " + cause.getMessage();
      errors.defer(SystemException.warning(list.origin(command), message, cause));
    }
    return true;
  }

  private void runSpawn(int command, long entity, int from, int to) {
    try {
      if (list.op(command) == Op.SPAWN) {
        BundleShape shape = storage.structure().shapeOf(arguments, from, to);
        storage.structure().prepareSpawn(entity, shape, arguments, from);
        storage.structure().spawn(entity, shape, arguments, from);
      } else {
        PendingSpawns source = (PendingSpawns) list.lastArgument(command);
        source.prepare(entity, (int) list.detail(command));
        source.spawn(entity, (int) list.detail(command));
      }
    } finally {
      if (!storage.entities().isAlive(entity)) {
        storage.entities().free(entity);
      }
    }
  }

  private void pushRange() {
    if (depth == rangeEnd.length) {
      rangeNext = Arrays.copyOf(rangeNext, depth * 2);
      rangeEnd = Arrays.copyOf(rangeEnd, depth * 2);
    }
    rangeNext[depth] = claimed;
    rangeEnd[depth++] = list.size();
    claimed = list.size();
  }

  private void popRange() {
    depth--;
    claimed = depth == 0 ? 0 : rangeEnd[depth - 1];
    truncate();
  }

  private void freeIds(int from) {
    for (int i = from; i < list.size(); i++) {
      if (list.op(i) == Op.SPAWN || list.op(i) == Op.SPAWN_STAGED) {
        storage.entities().free(list.targets()[i]);
      }
    }
  }

  private void truncate() {
    list.truncate(claimed);
    while (list.size() == 0 && !spawners.isEmpty()) {
      spawners.remove(spawners.size() - 1).clear();
    }
  }
}
