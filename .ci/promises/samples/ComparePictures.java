import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;

/**
 * Fails unless each picture of one folder looks like its namesake in another. Exact pixels are no
 * promise, so the two may differ by a share of the first one's contrast; a blank one never passes.
 */
public final class ComparePictures {
  private static final double ALLOWED_SHARE = 0.1;

  private ComparePictures() {}

  /** The arguments are the folders of the expected pictures and of the actual ones. */
  public static void main(String[] args) throws IOException {
    File[] pictures = new File(args[0]).listFiles(file -> file.getName().endsWith(".png"));
    if (pictures == null || pictures.length == 0) {
      throw new IOException(args[0] + " holds no pictures");
    }
    boolean alike = true;
    for (File picture : pictures) {
      double share = difference(channels(picture), channels(new File(args[1], picture.getName())));
      if (share > ALLOWED_SHARE) {
        System.err.printf("%s differs by %.0f%% of its contrast%n", picture.getName(), 100 * share);
        alike = false;
      }
    }
    System.exit(alike ? 0 : 1);
  }

  private static int[][] channels(File file) throws IOException {
    BufferedImage image = ImageIO.read(file);
    int[][] channels = new int[3][];
    Arrays.setAll(
        channels,
        band ->
            image
                .getRaster()
                .getSamples(0, 0, image.getWidth(), image.getHeight(), band, (int[]) null));
    return channels;
  }

  private static double difference(int[][] expected, int[][] actual) {
    if (expected[0].length != actual[0].length) {
      return Double.POSITIVE_INFINITY;
    }
    double difference = 0;
    double contrast = 0;
    for (int band = 0; band < expected.length; band++) {
      double mean = Arrays.stream(expected[band]).average().orElseThrow();
      for (int i = 0; i < expected[band].length; i++) {
        difference += Math.abs(expected[band][i] - actual[band][i]);
        contrast += Math.abs(expected[band][i] - mean);
      }
    }
    return difference == 0 ? 0 : difference / contrast;
  }
}
