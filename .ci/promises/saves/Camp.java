package saves;

import dev.covey.color.LinearRgba;
import dev.covey.ecs.Disabled;
import dev.covey.gpu.camera.Visibility;
import dev.covey.gpu.effect.Bloom;
import dev.covey.gpu.pbr.PointLight;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.text.Text;
import dev.covey.transform.Transform;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import saves.Model.Board;
import saves.Model.Boss;
import saves.Model.Cell;
import saves.Model.Health;
import saves.Model.Item;
import saves.Model.Mood;
import saves.Model.Naturals;
import saves.Model.Numbers;
import saves.Model.Pack;
import saves.Model.Score;
import saves.Model.Span;
import saves.Model.Stunned;
import saves.Model.Title;
import saves.Model.Torch;
import saves.Model.Tree;

/** The values that the release saves, and that must come back. */
final class Camp {
  static final Pack PACK =
      new Pack(
          7,
          "a \"quoted\"\nline, \\ é 世界 🦆",
          Mood.ANGRY,
          List.of(
              new Item.Sword(3),
              new Item.Potion(4),
              new Item.Nothing(),
              new Item.Bag(List.of(new Item.Coins(-5)))),
          Set.of(Mood.WARY, Mood.CALM),
          Map.of("left", new Item.Sword(1), "right", new Item.Coins(300)),
          Optional.of(new Item.Potion(9)),
          OptionalLong.empty(),
          new Cell(2, -3),
          null,
          new Tree<>("fight", List.of(new Tree<>("parry", List.of()))),
          new UUID(0x0123456789abcdefL, -2),
          Duration.ofSeconds(90, 5),
          Instant.ofEpochSecond(1_000_000_000, 7),
          BigInteger.TEN.pow(30).negate(),
          new BigDecimal("19.990"),
          new Vector3f(0.1f, -2, 3e10f),
          new Matrix4f().translate(1, 2, 3));

  private static final LinearRgba AMBER = new LinearRgba(1, 0.5f, 0.125f, 0.75f);

  /** The components of the entities with these names. */
  static final Map<String, List<Object>> ENTITIES =
      Map.of(
          "gate",
          List.of(
              new Torch(60, true),
              new Span(1, 2, 3, 4, 5, 6, 7, 8),
              new Numbers(
                  true, (byte) -128, (short) 300, 'é', -70_000, Long.MIN_VALUE, 0.1f, 1e-300),
              Transform.at(1, -2, 3.5f),
              new PointLight(AMBER, 1200, 8)),
          "guard",
          List.of(
              PACK,
              new Health(0.75f),
              new Boss(),
              new Title("captain", 2),
              new Stunned(1.5f),
              Sprite.ofColor(AMBER, 16, 24)),
          "sleeper",
          List.of(
              new Torch(5, false),
              new Span(-0.5f, 9, -1, 10, -2, 11, -0.25, 12),
              new Numbers(false, (byte) 1, (short) -1, '\n', 0, 1, Float.NaN, -0.0),
              new Naturals((byte) -1, (short) -2, -3, -4),
              new Disabled()),
          "sign",
          List.of(Text.of("Keep out", 18, AMBER), Visibility.HIDDEN, new Bloom(0.5f, 2)));

  private Camp() {}

  static List<Object> resources() {
    Score score = new Score();
    score.points = 1L << 60;
    score.leader = "guard";
    return List.of(
        score, new Board(Map.of(new Cell(0, 1), Mood.CALM, new Cell(4, 4), Mood.WARY), 12));
  }
}
