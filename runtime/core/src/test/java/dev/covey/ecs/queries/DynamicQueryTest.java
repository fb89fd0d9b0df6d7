package dev.covey.ecs.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Storage;
import dev.covey.ecs.DynamicQuery;
import dev.covey.ecs.Entity;
import dev.covey.ecs.NoSuchComponentException;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DynamicQueryTest {
  @Component
  record Size(int metres) {}

  @Component(storage = Storage.SPARSE_SET)
  record Age(int years) {}

  @Component
  record Wild() {}

  private final World world = new World();
  private final int size = world.componentId(Size.class);
  private final int age = world.componentId(Age.class);
  private final int wild = world.componentId(Wild.class);
  private final Entity plain = world.spawn(new Size(1));
  private final Entity old = world.spawn(new Size(2), new Age(90));
  private final Entity feral = world.spawn(new Size(3), new Wild());

  private static List<Entity> entities(DynamicQuery query) {
    List<Entity> entities = new ArrayList<>();
    query.forEach(row -> entities.add(row.entity()));
    return entities;
  }

  @Test
  void readsAndWritesById() {
    DynamicQuery changed = world.queryBuilder().changed(size).build();
    assertThat(entities(changed)).hasSize(3);

    for (DynamicQuery.Row row : world.queryBuilder().write(size).optional(age).build()) {
      if (row.has(age)) {
        row.set(size, new Size(((Age) row.get(age)).years()));
      }
    }

    assertThat(world.get(old, Size.class)).isEqualTo(new Size(90));
    assertThat(entities(changed)).containsExactly(old);
  }

  @Test
  void filtersNest() {
    assertThat(entities(world.queryBuilder().or(any -> any.with(age).with(wild)).build()))
        .containsExactly(old, feral);
    DynamicQuery.Builder builder =
        world.queryBuilder().or(any -> any.with(wild).and(all -> all.with(size).without(age)));
    DynamicQuery before = builder.build();

    assertThat(entities(builder.without(wild).build())).containsExactly(plain);
    assertThat(entities(before)).containsExactly(plain, feral);
  }

  @Test
  void rowsTellAddedFromChanged() {
    DynamicQuery ages = world.queryBuilder().optionalWrite(age).build();
    assertThat(ages.get(old).isAdded(age)).isTrue();
    ages.forEach(row -> {});
    assertThat(ages.get(old).isChanged(age)).isFalse();

    ages.get(old).set(age, new Age(91));

    assertThat(ages.get(old).isChanged(age)).isTrue();
    assertThat(ages.get(old).isAdded(age)).isFalse();
  }

  @Test
  void misuseIsRefusedAndChangesNothing() {
    DynamicQuery.Row row = world.queryBuilder().write(size).optional(age).build().get(plain);

    assertThatThrownBy(() -> row.get(wild)).hasMessageContaining("does not fetch");
    assertThatThrownBy(() -> row.get(age)).isInstanceOf(NoSuchComponentException.class);
    assertThatThrownBy(() -> row.set(age, new Age(1))).hasMessageContaining("only reads");
    assertThatThrownBy(() -> row.set(size, new Age(1))).hasMessageContaining("cannot be set to");
    assertThatThrownBy(() -> world.queryBuilder().or(any -> any.read(age)))
        .hasMessageContaining("only filters");
    assertThatThrownBy(() -> new World().queryBuilder().read(size))
        .hasMessageContaining("not a component id of this world");
    assertThat(row.get(size)).isEqualTo(new Size(1));
    world.despawn(plain);
    assertThatThrownBy(() -> row.get(size)).isInstanceOf(ConcurrentModificationException.class);
  }
}
