package dev.covey.ecs.internal.command;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.command.CommandQueue.Op;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.spi.ComponentType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Commands in flat arrays that are reused from frame to frame. It stores as few references as it
 * can, since each costs the collector's barrier.
 */
@SuppressWarnings("EnumOrdinal") // The numbers never leave memory.
final class CommandList {
  private static final Op[] OPS = Op.values();

  final ValueList arguments = new ValueList();
  private byte[] ops = {};
  private String[] origins = {};
  private long[] targets = {};
  private long[] details = {};
  private int[] argumentEnds = {};
  private int size;
  private @Nullable Class<?> lastClass;
  private @Nullable ComponentType<?> lastType;

  int size() {
    return size;
  }

  Op op(int command) {
    return OPS[ops[command]];
  }

  String origin(int command) {
    return origins[command];
  }

  /** Each command's entity, until the list next grows. */
  long[] targets() {
    return targets;
  }

  long detail(int command) {
    return details[command];
  }

  int argumentsBefore(int command) {
    return command == 0 ? 0 : argumentEnds[command - 1];
  }

  int argumentsEnd(int command) {
    return argumentEnds[command];
  }

  /** The command's last argument, or the one that it shares with an earlier command. */
  Object lastArgument(int command) {
    return arguments.get(argumentEnds[command] - 1);
  }

  /** Whether a command does what the one before it does, with this many arguments of its own. */
  boolean repeats(int command, int ownArguments) {
    return repeatsOp(command) && argumentEnds[command] == argumentEnds[command - 1] + ownArguments;
  }

  boolean repeatsOp(int command) {
    return ops[command] == ops[command - 1];
  }

  /** Gives the next command its only argument, which like commands before it may have already. */
  @SuppressWarnings("ReferenceEquality") // Only the same object can be shared.
  void stageShared(Object argument) {
    if (arguments.size() == 0 || arguments.get(arguments.size() - 1) != argument) {
      arguments.add(argument);
    }
  }

  /** A refused value takes the command's earlier arguments with it. */
  void stageComponent(Object component) {
    try {
      ComponentType<?> type = lastType;
      if (Companions.classOf(component, "component") == lastClass && type != null) {
        Companions.check(type, component);
        arguments.add(component);
      } else {
        stageParts(component);
      }
    } catch (RuntimeException e) {
      truncate(size);
      throw e;
    }
  }

  /** Adds a command, whose arguments have been staged. */
  @SuppressWarnings("ReferenceEquality") // Only the same object spares the store.
  void add(Op op, String origin, long entity, long detail) {
    if (size == ops.length) {
      grow();
    }
    ops[size] = (byte) op.ordinal();
    // The last frame has mostly left the same name here.
    if (origin != origins[size]) {
      origins[size] = origin;
    }
    targets[size] = entity;
    details[size] = detail;
    argumentEnds[size++] = arguments.size();
  }

  void truncate(int length) {
    size = length;
    arguments.truncate(argumentsBefore(length));
  }

  private void stageParts(Object component) {
    int from = arguments.size();
    arguments.addParts(component);
    for (int i = from; i < arguments.size(); i++) {
      Object part = arguments.get(i);
      ComponentType<?> type = Companions.componentFor(part);
      Companions.check(type, part);
      lastType = type;
      lastClass = part.getClass();
    }
  }

  private void grow() {
    int capacity = Capacity.grow(size, size + 1);
    origins = Arrays.copyOf(origins, capacity);
    targets = Arrays.copyOf(targets, capacity);
    details = Arrays.copyOf(details, capacity);
    argumentEnds = Arrays.copyOf(argumentEnds, capacity);
    ops = Arrays.copyOf(ops, capacity);
  }
}
