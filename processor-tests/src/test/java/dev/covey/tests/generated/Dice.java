package dev.covey.tests.generated;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Seeded choices, and names that generated code might also want. */
public final class Dice {
  private static final List<String> TYPES =
      words(
          "Pos List World Override Entity Object String Class Optional Iterator Math Arrays Objects"
              + " Exception SuppressWarnings Generated Column Table Ticks View Mut Ref Query Plugin App"
              + " Update Systems Fields Types Bits Storage Lifecycle Spawner Void Integer Annotation"
              + " Builder Kind Entry States TYPE Values_ Iterator_ Query_ Spawner_ Reader_ A$B $L T"
              + " ticks index object made from");
  private static final List<String> MEMBERS =
      words(
          "row size get value set column ticks table rows from to context input app field bits object"
              + " objects arguments made index java dev game org e other target bundle staging build run"
              + " loop TYPE x X setX isAdded peek seek equals record $ $L a$b größe 位置 𝒳 instance only");

  /**
   * None is also a class: a type hidden under both its simple and its full name has no name left.
   */
  private static final List<String> PACKAGES =
      words(
          "game game app value row table context field arguments input rows bits column Game sink");

  private final Random random;

  public Dice(long seed) {
    random = new Random(seed);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean oneIn(int n) {
    return below(n) == 0;
  }

  String maybe(String text) {
    return oneIn(3) ? text : "";
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One of the choices that bars separate. */
  public String pick(String choices) {
    return pick(List.of(choices.split("\\|", -1)));
  }

  String packageRoot() {
    return pick(PACKAGES);
  }

  Deque<String> typeNames() {
    return shuffled(TYPES);
  }

  Deque<String> memberNames() {
    return shuffled(MEMBERS);
  }

  <T> Deque<T> shuffled(Collection<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return new ArrayDeque<>(copy);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
