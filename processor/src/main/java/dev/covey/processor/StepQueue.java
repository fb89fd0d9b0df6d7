package dev.covey.processor;

import com.palantir.javapoet.JavaFile;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.facts.Facts;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import dev.covey.processor.writing.SourceFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * The types that one step has not finished, by name, because elements do not outlast a round.
 *
 * <p>A type that waits for another is tried in each round. One with an error is set aside until the
 * last: an earlier error would end processing before the views exist, and hide the mistakes in the
 * systems that use them.
 */
final class StepQueue {
  private record Attempt(TypeElement type, Report report, List<SourceFiles.Printed> files) {}

  private final Step<?> step;
  private final ProcessingEnvironment environment;
  private final Facts facts;
  private final Set<String> pending = new TreeSet<>();
  private final Set<String> onlyChecked = new HashSet<>();
  private final Set<String> failed = new TreeSet<>();
  private final Map<String, Throwable> faults = new TreeMap<>();
  private boolean firstRound = true;

  StepQueue(Step<?> step, ProcessingEnvironment environment, Facts facts) {
    this.step = step;
    this.environment = environment;
    this.facts = facts;
  }

  /** Takes a type that is this step's. One that is not to be written is only checked. */
  void offer(KnownTypes.Known type, boolean writes) {
    if (type.hasAny(step.annotations())) {
      add(type.name(), writes);
    }
  }

  void add(String name, boolean writes) {
    pending.add(name);
    if (!writes) {
      onlyChecked.add(name);
    }
  }

  /** Writes what can be written in a round that is not the last. */
  void advance() {
    // javac compares each new file with all earlier ones. That is several times faster if they lie
    // together in memory, so the files are created one after another once all are printed.
    List<Attempt> attempts = new ArrayList<>();
    for (String name : List.copyOf(pending)) {
      TypeElement type = Lookup.compiledType(environment.getElementUtils(), name);
      if (type == null) {
        pending.remove(name);
      } else {
        attempts.add(attempt(type));
      }
    }
    for (Attempt attempt : attempts) {
      write(attempt.type(), attempt.files());
      String name = attempt.type().getQualifiedName().toString();
      if (settle(name, attempt.type(), attempt.report())) {
        pending.remove(name);
      }
    }
    firstRound = false;
  }

  /** Adds all that is wrong with the remaining types, and returns them. */
  List<TypeElement> finish(Report all) {
    List<TypeElement> unfinished = new ArrayList<>();
    pending.addAll(failed);
    pending.addAll(faults.keySet());
    for (String name : pending) {
      TypeElement type = Lookup.compiledType(environment.getElementUtils(), name);
      if (type == null) {
        continue;
      }
      if (!faults.containsKey(name)) {
        Attempt last = attempt(type);
        write(type, last.files());
        all.addAll(last.report());
      }
      Throwable fault = faults.get(name);
      if (fault != null) {
        reportFault(type, fault, all);
      }
      unfinished.add(type);
    }
    return unfinished;
  }

  private boolean settle(String name, TypeElement type, Report report) {
    // Lombok, if it runs after this processor, adds its members between the first two rounds.
    if (report.isWaiting() || (firstRound && report.hasErrors() && !faults.containsKey(name))) {
      return false;
    }
    if (report.hasErrors() || faults.containsKey(name)) {
      failed.add(name);
      if (!onlyChecked.contains(name)) {
        write(type, print(type, () -> step.standIns().apply(type)));
      }
    } else {
      report.print(environment, facts);
    }
    return true;
  }

  private Attempt attempt(TypeElement type) {
    Report report = new Report();
    boolean writes = !onlyChecked.contains(type.getQualifiedName().toString());
    List<SourceFiles.Printed> files = print(type, () -> step.run(type, report, writes));
    report.placeParametersIn(type);
    return new Attempt(type, report, files);
  }

  private List<SourceFiles.Printed> print(TypeElement type, Supplier<List<JavaFile>> files) {
    try {
      return files.get().stream().map(SourceFiles::print).toList();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      faults.putIfAbsent(type.getQualifiedName().toString(), e);
      return List.of();
    }
  }

  private void write(TypeElement type, List<SourceFiles.Printed> files) {
    try {
      for (SourceFiles.Printed file : files) {
        file.write(environment.getFiler());
      }
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      faults.putIfAbsent(type.getQualifiedName().toString(), e);
    }
  }

  private static void reportFault(TypeElement type, Throwable fault, Report report) {
    if (fault instanceof IOException) {
      report.error(
          ErrorCode.CANNOT_WRITE,
          type,
          "The code for %s could not be written: %s. Rename any class of that name, or clean the"
              + " build's output.",
          type.getQualifiedName(),
          String.valueOf(fault.getMessage()));
    } else {
      report.error(
          ErrorCode.PROCESSOR_FAULT,
          type,
          "Covey's processor failed on %s: %s, at %s. This is a fault in Covey. Please report it"
              + " with this declaration.",
          type.getQualifiedName(),
          fault,
          Arrays.stream(fault.getStackTrace()).limit(3).toList());
    }
  }
}
