package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method as a system. Its parameters say what it reads and writes; if any of them is a
 * component, a view or an {@code Entity}, it runs once for each matching entity.
 *
 * <p>For a class {@code Orchard} the processor writes {@code OrchardSystems}, a plugin that adds
 * all of the class's systems and has a descriptor for each. If a system is an instance method, the
 * plugin's constructor takes the instance.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface GameSystem {
  /**
   * The label of the schedule to run in. Left out, it is that of the class's {@link
   * SystemDefaults}, or else {@code Update}.
   */
  Class<?> schedule() default void.class;

  /**
   * Systems that run before this one: {@code "fall"} in the same class, {@code "Physics.fall"} in
   * the same package, or a name qualified with its package.
   */
  String[] after() default {};

  /** Systems that run after this one, named as in {@link #after}. */
  String[] before() default {};

  /** {@link Condition} methods that must all hold, named as in {@link #after}. */
  String[] runIf() default {};

  /** The system sets that this system belongs to. */
  Class<?>[] sets() default {};

  /** System sets that run before this system. */
  Class<?>[] afterSets() default {};

  /** System sets that run after this system. */
  Class<?>[] beforeSets() default {};

  /**
   * Whether the system takes what its class states with {@link SystemDefaults} and the state
   * annotations. If not, it runs only as its own annotations say.
   */
  boolean useDefaults() default true;

  /**
   * Whether the plugin leaves the system out, so that it only has a descriptor. A system with an
   * {@link In} parameter or a result must be manual.
   */
  boolean manual() default false;

  /** Whether the entities of a per-entity system are divided among threads. */
  boolean parallel() default false;

  /**
   * Whether the loop of a per-entity system keeps its views and {@code Entity} objects between
   * runs. That spares the garbage of a method too large for the JIT compiler to inline, and slows a
   * small one. The processor chooses this itself where it sees a large body, so it is rarely
   * needed.
   */
  boolean keepViews() default false;

  /** Whether the system stays on the thread that runs the schedule. */
  boolean mainThread() default false;

  /**
   * Promises that this instance method does not change its instance, so that it may overlap with
   * others that promise the same. Otherwise the systems of one instance run one at a time.
   */
  boolean readOnlyInstance() default false;
}
