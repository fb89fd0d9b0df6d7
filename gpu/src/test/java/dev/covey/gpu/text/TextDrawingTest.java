package dev.covey.gpu.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.covey.app.App;
import dev.covey.asset.AssetId;
import dev.covey.asset.AssetServer;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.color.Color;
import dev.covey.color.Css;
import dev.covey.ecs.Entity;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.Driver;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.camera.RenderLayers;
import dev.covey.gpu.camera.Visibility;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.render.Screen;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.transform.Transform;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.joml.Quaternionf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Letters are squares of 10 pixels, so a picture is written with one character for each cell. */
class TextDrawingTest {
  private App app;
  private Handle<Font> squares;
  private Entity camera;
  private Image picture;

  @BeforeEach
  void open() throws IOException {
    open(1);
  }

  private void open(float scale) throws IOException {
    app =
        new App()
            .addPlugins(
                new DefaultPlugins(
                    Driver.offscreen(WindowSettings.of("Text", 80, 40).withScale(scale))));
    app.insertResource(new ClearColor(Color.BLACK));
    camera = app.world().spawn(new Camera2d());
    squares = AssetServer.of(app).add(Font.class, Font.decode(SquareFont.withKernTable()));
  }

  @AfterEach
  void close() {
    if (app != null) {
      app.close();
    }
  }

  private Text text(String string) {
    return Text.of(string, 10, Color.WHITE).withFont(squares);
  }

  private void frame() {
    app.update();
    picture = app.world().resource(Screen.class).capture();
  }

  private int rgb(int x, int y) {
    return ByteBuffer.wrap(picture.pixels()).getInt(4 * (y * picture.width() + x)) >>> 8;
  }

  /** The rows of a frame. A cell that is not of one colour throughout is a question mark. */
  private String cells() {
    frame();
    int side = picture.width() / 8;
    StringBuilder out = new StringBuilder();
    for (int top = 0; top < picture.height(); top += side) {
      for (int left = 0; left < picture.width(); left += side) {
        int color = rgb(left, top);
        for (int i = 0; i < side * side; i++) {
          color = rgb(left + i % side, top + i / side) == color ? color : -1;
        }
        out.append(
            Map.of(0, '.', 0xffffff, '#', 0xff0000, 'r', 0xff, 'b').getOrDefault(color, '?'));
      }
      out.append(' ');
    }
    return out.toString().strip();
  }

  private String cells(Object... components) {
    Entity entity = app.world().spawn(components);
    String cells = cells();
    app.world().despawn(entity);
    return cells;
  }

  @Test
  void wraps() {
    Text text = text("AB CDEF").withAnchor(-0.5f, 0.5f);
    ScreenPosition corner = ScreenPosition.at(0, 0);
    assertThat(cells(text.withWrap(50), corner)).isEqualTo("##...... ####.... ........ ........");
    assertThat(cells(text.withWrap(TextWrap.CHARACTER, 50), corner))
        .isEqualTo("##.##... ##...... ........ ........");
    assertThat(cells(text.withWrap(TextWrap.NEVER, 50), corner))
        .isEqualTo("##.####. ........ ........ ........");
  }

  @Test
  void aligns() {
    Text text = text("AB CDEF").withWrap(60);
    assertThat(cells(text)).isEqualTo("........ .##..... .####... ........");
    assertThat(cells(text.withAlign(TextAlign.CENTER)))
        .isEqualTo("........ ...##... ..####.. ........");
    assertThat(cells(text.withAlign(TextAlign.RIGHT)))
        .isEqualTo("........ .....##. ...####. ........");
  }

  @Test
  void putsTheAnchorAtTheEntity() {
    Text text = text("AB\nC");
    assertThat(cells(text)).isEqualTo("........ ...##... ...#.... ........");
    assertThat(cells(text.withAnchor(-0.5f, 0.5f)))
        .isEqualTo("........ ........ ....##.. ....#...");
    assertThat(cells(text.withAnchor(0.5f, -0.5f), Transform.at(-10, 0, 0)))
        .isEqualTo(".##..... .#...... ........ ........");
    assertThat(
            cells(
                text,
                Transform.IDENTITY.withRotation(new Quaternionf().rotationZ((float) Math.PI / 2))))
        .isEqualTo("........ ...#.... ...##... ........");
  }

  @Test
  void sectionsShareABaseline() {
    Text text = Text.of(TextSection.of("AB", 10, Css.RED), TextSection.of("C", 20, Css.BLUE));
    assertThat(cells(text.withFont(squares))).isEqualTo("........ ....bb.. ..rrbb.. ........");
  }

  @Test
  void kerningMovesGlyphs() {
    Text text = Text.of("AV", 40, Color.WHITE).withFont(squares).withAnchor(-0.5f, 0.5f);
    assertThat(cells(text, ScreenPosition.at(0, 0)))
        .isEqualTo("#######. #######. #######. #######.");
  }

  @Test
  void screenTextIgnoresTheCameraAndCoversTheWorld() {
    app.world().insert(camera, Transform.at(500, 0, 0));
    app.world().spawn(Sprite.ofColor(Css.BLUE, 80, 40), Transform.at(500, 0, 9));
    assertThat(cells(text("AB").withAnchor(0.5f, -0.5f), new ScreenPosition(1, 1, -10, -10)))
        .isEqualTo("bbbbbbbb bbbbbbbb bbbbb##b bbbbbbbb");
  }

  @Test
  void sortsWithSpritesAndHeedsVisibilityAndLayers() {
    app.world().spawn(Sprite.ofColor(Css.RED, 20, 20), Transform.at(10, 0, 1));
    Text text = text("AB\nCD");
    String spriteAlone = "........ ....rr.. ....rr.. ........";
    assertThat(cells(text)).isEqualTo("........ ...#rr.. ...#rr.. ........");
    assertThat(cells(text, Transform.at(0, 0, 2))).isEqualTo("........ ...##r.. ...##r.. ........");
    for (Object hides : List.of(Visibility.HIDDEN, RenderLayers.of(3))) {
      assertThat(cells(text, hides)).isEqualTo(spriteAlone);
      assertThat(cells(text, hides, ScreenPosition.CENTER)).isEqualTo(spriteAlone);
    }
  }

  @Test
  void aMissingGlyphDrawsABox() {
    app.world().spawn(Text.of("?", 40, Color.WHITE).withFont(squares));
    frame();
    assertThat(List.of(rgb(32, 26), rgb(47, 26), rgb(40, 13), rgb(40, 38))).containsOnly(0xffffff);
    assertThat(List.of(rgb(40, 26), rgb(29, 26), rgb(50, 26), rgb(40, 10))).containsOnly(0);
  }

  @Test
  void edgesStaySharpAtTwiceThePixels() throws IOException {
    app.close();
    open(2);
    assertThat(cells(text("AB\nC"))).isEqualTo("........ ...##... ...#.... ........");
    assertThat(picture.width()).isEqualTo(160);
    assertThat(cells(text("A").withAnchor(-0.5f, 0.5f), ScreenPosition.at(10.1f, 0)))
        .isEqualTo(".#...... ........ ........ ........");
  }

  @Test
  void textLooksTheSameAfterTheAtlasGrowsSpillsAndIsEmptied() {
    Entity entity = app.world().spawn(Text.of("Covey", 20, Color.WHITE));
    frame();
    byte[] before = picture.pixels();
    assertThat(before).isNotEqualTo(Image.filled(80, 40, Color.BLACK).pixels());
    Assets<Image> images = app.world().resource(Assets.key(Image.class));
    AssetId<Image> page = images.ids().get(0);
    assertThat(images.get(page).width()).isEqualTo(256);
    Entity large =
        app.world()
            .spawn(
                Text.of("ABCDEFGHIJ", 200, Color.WHITE).withFont(squares),
                Transform.at(0, 5000, 0));
    frame();
    assertThat(images.get(page).width()).isEqualTo(1024);
    assertThat(picture.pixels()).isEqualTo(before);

    app.world()
        .insert(
            large,
            Text.of("ABCDEFGHIJKLM", 900, Css.RED).withFont(squares),
            Transform.at(5400, 0, 1));
    app.world().insert(entity, Visibility.HIDDEN);
    assertThat(cells()).isEqualTo("rrrrrrrr rrrrrrrr rrrrrrrr rrrrrrrr");
    assertThat(images.size()).isGreaterThan(2);

    app.world().despawn(large);
    app.world().insert(entity, Visibility.VISIBLE);
    frame();
    assertThat(images.size()).isEqualTo(1);
    assertThat(picture.pixels()).isEqualTo(before);
  }

  @Test
  void unchangedTextMakesNoGarbage() {
    spawnTexts(1);
    long few = leastGarbageInAFrame();
    spawnTexts(50);
    assertThat(leastGarbageInAFrame()).isLessThanOrEqualTo(few);
  }

  private void spawnTexts(int count) {
    for (int i = 0; i < count; i++) {
      app.world().spawn(text("AB CD").withWrap(30));
      app.world().spawn(Text.of("Score", 8, Css.RED), ScreenPosition.CENTER);
    }
  }

  private long leastGarbageInAFrame() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int frame = 0; frame < 50; frame++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      app.update();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
