package dev.covey.ecs.internal.command;

import dev.covey.ecs.Command;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Spawner;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.Trigger;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.Failures;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Entities;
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
 * Commands in flat arrays that are reused from frame to frame.
 *
 * <p>What a command queues is applied before the next. That is done with a stack of ranges and not
 * by recursion, so a despawn can run down a chain of any length.
 */
public final class CommandQueue {
  /** How deep commands may set each other off, beyond one level for each entity. */
  private static final int MAX_NESTING = 1_000_000;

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
    /** Does all that can fail before a spawn. */
    void prepare();

    void spawn(long entity, int item);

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
  private final ValueList arguments = new ValueList();
  private final List<PendingSpawns> spawners = new ArrayList<>();
  private String origin;
  private Op[] ops = {};
  private String[] origins = {};
  private long[] targets = {};
  private long[] details = {};
  private int[] argumentEnds = {};
  private int size;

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
    this.origin = origin;
    this.ids = ids;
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
      draft = new Draft(this, worldCommands.newQueue(origin, place, ids));
      piece.add(draft);
    }
    draft.commands.origin = origin;
    return draft.commands;
  }

  /** Moves all commands, of which none is being applied, to the end of another queue. */
  private void moveTo(CommandQueue target) {
    for (int command = 0; command < size; command++) {
      for (int i = argumentsBefore(command); i < argumentEnds[command]; i++) {
        target.stage(arguments.get(i));
      }
      target.add(ops[command], targets[command], details[command]);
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

  /** Names who queues the next commands, for errors, and returns the earlier name. */
  public String setOrigin(String name) {
    String previous = origin;
    origin = name;
    return previous;
  }

  public boolean hasPending() {
    return size > claimed;
  }

  /** Checks the values now, so that the stack trace shows the line that made the mistake. */
  void stageComponents(Object[] components) {
    for (Object component : components) {
      stageComponent(component);
    }
  }

  /** A refused value takes the command's earlier arguments with it. */
  void stageComponent(Object component) {
    int from = arguments.size();
    try {
      arguments.addParts(component);
      for (int i = from; i < arguments.size(); i++) {
        Companions.checkComponent(arguments.get(i));
      }
    } catch (RuntimeException e) {
      arguments.truncate(argumentsBefore(size));
      throw e;
    }
  }

  /** Gives the next command one more argument. */
  void stage(Object argument) {
    arguments.add(argument);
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
    stage(source);
    add(Op.SPAWN_STAGED, entity, item);
    return entity;
  }

  public void step(Step step, long first, long second) {
    stage(step);
    add(Op.STEP, first, second);
  }

  /** Queues a command, whose arguments have been staged. */
  void add(Op op, long entity, long detail) {
    if (size == ops.length) {
      int capacity = Capacity.grow(size, size + 1);
      ops = Arrays.copyOf(ops, capacity);
      origins = Arrays.copyOf(origins, capacity);
      targets = Arrays.copyOf(targets, capacity);
      details = Arrays.copyOf(details, capacity);
      argumentEnds = Arrays.copyOf(argumentEnds, capacity);
    }
    ops[size] = op;
    origins[size] = origin;
    targets[size] = entity;
    details[size] = detail;
    argumentEnds[size++] = arguments.size();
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
      run(command, targets[command], argumentsBefore(command), argumentEnds[command]);
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      fail(command, e);
    } catch (Error e) {
      return Failures.add(thrown, e);
    }
    return thrown;
  }

  private void fail(int command, Throwable cause) {
    String message = "A command of " + origins[command] + place + " failed: " + cause;
    errors.defer(new SystemException(origins[command], message, cause));
  }

  private void run(int command, long entity, int from, int to) {
    Structure structure = storage.structure();
    Op op = ops[command];
    if (isSkipped(command, op, entity)) {
      return;
    }
    switch (op) {
      case SPAWN, SPAWN_STAGED -> runSpawn(command, entity, from, to);
      case INSERT, TRY_INSERT, INSERT_IF_NEW ->
          structure.insert(entity, arguments, from, to, op == Op.INSERT_IF_NEW);
      case REMOVE, TRY_REMOVE ->
          structure.remove(entity, storage.stores().partsOf((Class<?>) arguments.get(from)));
      case DESPAWN, TRY_DESPAWN -> structure.despawn(entity);
      case TRIGGER -> events.dispatch(arguments.get(from), (Trigger<?>) arguments.get(from + 1));
      case STEP -> ((Step) arguments.get(from)).apply(entity, details[command]);
      case CUSTOM -> ((Command) arguments.get(from)).apply(world);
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
          "A command of " + origins[command] + place + " was skipped: " + cause.getMessage();
      errors.defer(SystemException.warning(origins[command], message, cause));
    }
    return true;
  }

  private void runSpawn(int command, long entity, int from, int to) {
    try {
      if (ops[command] == Op.SPAWN) {
        BundleShape shape = storage.structure().shapeOf(arguments, from, to);
        storage.structure().prepareSpawn(shape);
        storage.structure().spawn(entity, shape, arguments, from);
      } else {
        PendingSpawns source = (PendingSpawns) arguments.get(from);
        source.prepare();
        source.spawn(entity, (int) details[command]);
      }
    } finally {
      if (!storage.entities().isAlive(entity)) {
        storage.entities().free(entity);
      }
    }
  }

  private int argumentsBefore(int command) {
    return command == 0 ? 0 : argumentEnds[command - 1];
  }

  private void pushRange() {
    if (depth == rangeEnd.length) {
      rangeNext = Arrays.copyOf(rangeNext, depth * 2);
      rangeEnd = Arrays.copyOf(rangeEnd, depth * 2);
    }
    rangeNext[depth] = claimed;
    rangeEnd[depth++] = size;
    claimed = size;
  }

  private void popRange() {
    depth--;
    claimed = depth == 0 ? 0 : rangeEnd[depth - 1];
    truncate();
  }

  private void freeIds(int from) {
    for (int i = from; i < size; i++) {
      if (ops[i] == Op.SPAWN || ops[i] == Op.SPAWN_STAGED) {
        storage.entities().free(targets[i]);
      }
    }
  }

  private void truncate() {
    size = claimed;
    arguments.truncate(argumentsBefore(size));
    while (size == 0 && !spawners.isEmpty()) {
      spawners.remove(spawners.size() - 1).clear();
    }
  }
}
