package dev.covey.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names components that no entity may have together with this one. The world refuses a change that
 * would bring them together, so queries for them need no {@link Without} to be kept apart.
 *
 * {@snippet :
 * @Component @Excludes({Enemy.class, Bullet.class}) record Player() {}
 * @Component @Excludes(Bullet.class) record Enemy() {}
 * @Component record Bullet() {}
 * }
 *
 * <p>An exclusion holds both ways, so it is stated on one side, and may name a library's component.
 * A component also excludes whatever the components in its {@link Require} exclude. To swap one for
 * another, remove the first and then insert the second.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Excludes {
  /** The excluded components. Listing two here does not make them exclude each other. */
  Class<?>[] value();
}
