package dev.covey.gpu.sprite;

import static dev.covey.gpu.sprite.Stage.BLUE;
import static dev.covey.gpu.sprite.Stage.GREEN;
import static dev.covey.gpu.sprite.Stage.RED;
import static dev.covey.gpu.sprite.Stage.WHITE;
import static dev.covey.gpu.sprite.Stage.paint;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.color.LinearRgba;
import dev.covey.color.Srgba;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.gpu.camera.RenderLayers;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageFormat;
import dev.covey.gpu.image.ImageSettings;
import dev.covey.math.Rect;
import dev.covey.transform.Transform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.joml.Quaternionf;
import org.joml.Vector3fc;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SpriteTest {
  private final Stage stage = new Stage(4, 4);
  private final World world = stage.world;

  @AfterEach
  void close() {
    stage.close();
  }

  @Test
  void anchorsAndFlipsPlaceTheImage() {
    Sprite sprite = stage.sprite(paint("rg bw"));
    Entity entity = world.spawn(sprite);
    assertThat(stage.frame()).isEqualTo(".... .rg. .bw. ....");
    world.insert(entity, sprite.withAnchor(-0.5f, -0.5f));
    assertThat(stage.frame()).isEqualTo("..rg ..bw .... ....");
    world.insert(entity, sprite.withAnchor(0.5f, 0.5f).withFlip(true, false));
    assertThat(stage.frame()).isEqualTo(".... .... gr.. wb..");
    world.insert(entity, sprite.withFlip(false, true).withSize(4, 2));
    assertThat(stage.frame()).isEqualTo(".... bbww rrgg ....");
    world.insert(
        entity, sprite, Transform.IDENTITY.rotated(new Quaternionf().rotateZ((float) Math.PI / 2)));
    assertThat(stage.frame()).isEqualTo(".... .gw. .rb. ....");
  }

  @Test
  void aRegionGivesTheSpriteItsPixelsAndSize() {
    Rect region = TextureAtlas.grid(2, 2, 2, 1, 1, 1).region(1);
    world.spawn(stage.sprite(paint("wwwwwww wrrwgbw wrrwbrw wwwwwww")).withRegion(region));
    assertThat(stage.frame()).isEqualTo(".... .gb. .br. ....");
  }

  @Test
  void anAtlasAndAnIndexMakeASprite() {
    Handle<Image> sheet = stage.sprite(paint("rrgb rrbr")).image();
    TextureAtlas atlas = TextureAtlas.grid(2, 2, 2, 1);
    world.spawn(Sprite.of(sheet, atlas, 1));
    assertThat(stage.frame()).isEqualTo(".... .gb. .br. ....");
    assertThatThrownBy(() -> Sprite.of(sheet, atlas, 2)).hasMessageContaining("no region 2");
  }

  @Test
  void aHigherZIsOnTopAndTiesGoByEntityInAnyTable() {
    Entity first = world.spawn(Sprite.ofColor(RED, 4, 4));
    Entity second = world.spawn(stage.sprite(paint("g")).withSize(4, 2));
    world.spawn(Sprite.ofColor(BLUE, 2, 4));
    assertThat(stage.frame()).isEqualTo("rbbr gbbg gbbg rbbr");
    world.insert(first, new Name("in another table"));
    world.insert(second, NineSlice.of(0));
    assertThat(stage.frame()).isEqualTo("rbbr gbbg gbbg rbbr");
    world.insert(first, Transform.at(-3, 0, 0.5f));
    assertThat(stage.frame()).isEqualTo("rbb. rbbg rbbg rbb.");
  }

  @Test
  void blendingAndTintingHappenInLinearLight() {
    Srgba grey = Srgba.fromPacked(0x808080FF);
    world.spawn(stage.sprite(Image.filled(1, 4, grey)), Transform.at(-1.5f, 0, 0));
    byte[] half = {-128, -128, -128, -1};
    world.spawn(
        stage.sprite(Image.of(1, 1, ImageFormat.RGBA8, half)).withSize(1, 4),
        Transform.at(-0.5f, 0, 0));
    world.spawn(stage.sprite(paint("w w w w")).withColor(grey), Transform.at(0.5f, 0, 0));
    world.spawn(Sprite.ofColor(BLUE, 1, 4), Transform.at(1.5f, 0, 0));
    world.spawn(Sprite.ofColor(RED.withAlpha(0.5f), 1, 4), Transform.at(1.5f, 0, 1));

    Image picture = stage.capture();

    assertNear(picture, 0, 0x808080);
    assertNear(picture, 1, 0xBCBCBC);
    assertNear(picture, 2, 0x808080);
    assertNear(picture, 3, 0xBC00BC);
  }

  @Test
  void filteringLeavesNoDarkFringe() throws IOException {
    byte[] png = paint("ww").setColor(1, 0, new Srgba(0, 0, 0, 0)).encodePng();
    world.spawn(Sprite.ofColor(WHITE, 4, 4));
    world.spawn(stage.sprite(Image.decode(png, ImageSettings.DEFAULT)).withSize(4, 4));
    assertThat(stage.frame()).isEqualTo("wwww wwww wwww wwww");
  }

  @Test
  void aSpriteFollowsItsImage() {
    Assets<Image> images = stage.server.register(Image.class);
    Handle<Image> handle = images.add(paint("rr rr"));
    world.spawn(Sprite.of(handle));
    assertThat(stage.frame()).isEqualTo(".... .rr. .rr. ....");
    images.modify(handle).setColor(0, 0, GREEN);
    assertThat(stage.frame()).isEqualTo(".... .gr. .rr. ....");
    images.remove(handle);
    assertThat(stage.frame()).isEqualTo(".... .... .... ....");
    images.set(handle, paint("bbbb wwww"));
    assertThat(stage.frame()).isEqualTo(".... bbbb wwww ....");
  }

  @Test
  void anyHistoryDrawsWhatAPainterWould() {
    Random random = new Random(1);
    List<Entity> live = new ArrayList<>();
    for (int frame = 0; frame < 600; frame++) {
      Sprite fresh = Sprite.ofColor(List.of(RED, GREEN, BLUE).get(random.nextInt(3)), 2, 2);
      Transform place =
          Transform.at(
              random.nextInt(11) - 5, random.nextInt(5) - 2, random.nextInt(4) == 0 ? 1 : 0);
      if (live.size() < 8) {
        live.add(world.spawn(fresh, place));
      }
      Entity entity = live.get(random.nextInt(live.size()));
      switch (random.nextInt(10)) {
        case 0 -> world.insert(entity, fresh);
        case 1 -> world.insert(entity, new Name("moved to another table"));
        case 2 -> world.insert(entity, new RenderLayers(1 + random.nextInt(3)));
        case 3 -> {
          world.despawn(entity);
          live.remove(entity);
        }
        default -> world.insert(entity, place);
      }
      assertThat(stage.frame()).as("frame %d", frame).isEqualTo(painted(live));
    }
  }

  private String painted(List<Entity> entities) {
    char[] pixels = ".... .... .... ....".toCharArray();
    List<Entity> order = new ArrayList<>(entities);
    order.removeIf(entity -> (world.get(entity, RenderLayers.class).mask() & 1) == 0);
    order.sort(
        Comparator.comparingDouble(
                (Entity entity) -> world.get(entity, Transform.class).translation().z())
            .thenComparingInt(Entity::index));
    for (Entity entity : order) {
      Vector3fc at = world.get(entity, Transform.class).translation();
      LinearRgba color = world.get(entity, Sprite.class).color();
      for (int i = 0; i < 16; i++) {
        int row = i / 4;
        if (Math.abs(i % 4 - 1.5f - at.x()) < 1 && Math.abs(1.5f - row - at.y()) < 1) {
          pixels[i + row] = color.red() > 0 ? 'r' : color.green() > 0 ? 'g' : 'b';
        }
      }
    }
    return new String(pixels);
  }

  private static void assertNear(Image picture, int x, int expected) {
    for (int shift = 0; shift < 24; shift += 8) {
      assertThat(Stage.rgb(picture, x, 1) >> shift & 0xFF)
          .as("column %d", x)
          .isBetween((expected >> shift & 0xFF) - 1, (expected >> shift & 0xFF) + 1);
    }
  }
}
