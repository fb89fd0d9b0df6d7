import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.ImageIO;

/** Fails unless a picture of the starter shows its sprite sheet and its text. */
final class CheckPicture {
  public static void main(String[] args) throws IOException {
    BufferedImage picture = ImageIO.read(new File(args[0]));
    int width = picture.getWidth();
    int[] whole = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    int[] aboveTheSurf = Arrays.copyOf(whole, 80 * width);
    Map.of(
            "sand", count(whole, 0xF2DBA6),
            "crab", count(whole, 0xE5533C),
            "caption", count(aboveTheSurf, 0xFFFFFF))
        .forEach(
            (part, pixels) -> {
              if (pixels < 200) {
                throw new AssertionError("The " + part + " has only " + pixels + " pixels.");
              }
            });
  }

  private static long count(int[] pixels, int color) {
    return Arrays.stream(pixels).filter(pixel -> (pixel & 0xFFFFFF) == color).count();
  }
}
