import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * Watches an example game on Xvfb's screen until one picture shows the performer in a checked red shirt and blue trousers, the
 * yellow ball, and a score that has changed, and the game has printed a point for each hand.
 *
 * <p>Its arguments are Xvfb's screen file, the game's output, the game's process id, and a PNG for the last picture.
 */
final class GamePicture {
    private static final int PATIENCE_SECONDS = 120;

    /** A fraction of what the shirt, the trousers or the ball cover, and far more than stray pixels of their colour. */
    private static final int LEAST_PIXELS = 1000;

    /** The shirt has 0.05 to 0.1, and less than 0.002 with its checks blurred away. */
    private static final double LEAST_PATTERN = 0.02;

    public static void main(String[] args) throws IOException, InterruptedException {
        ProcessHandle game = ProcessHandle.of(Long.parseLong(args[2])).orElseThrow();
        Path screen = Path.of(args[0]);
        Path output = Path.of(args[1]);
        BitSet firstScore = new BitSet();
        BufferedImage picture = screen(screen);
        for (int look = 0; look < 4 * PATIENCE_SECONDS && game.isAlive(); look++) {
            Thread.sleep(250);
            picture = screen(screen);
            firstScore = firstScore.isEmpty() ? score(picture) : firstScore;
            if (bothScored(output) && missing(picture, firstScore, output).isEmpty()) {
                break;
            }
        }
        List<String> missing = missing(picture, firstScore, output);
        ImageIO.write(picture, "png", Path.of(args[3]).toFile());
        if (!missing.isEmpty()) {
            System.err.println("The game never showed all at once. " + args[3] + " lacks " + String.join("; ", missing));
            System.exit(1);
        }
    }

    private static List<String> missing(BufferedImage picture, BitSet firstScore, Path output) throws IOException {
        int[] shirt = pixels(picture, hsb -> (hsb[0] < 0.04 || hsb[0] > 0.97) && hsb[1] > 0.55 && hsb[2] > 0.2);
        int[] trousers = pixels(picture, hsb -> Math.abs(hsb[0] - 0.61) < 0.04 && hsb[1] > 0.55 && hsb[2] > 0.3);
        int[] ball = pixels(picture, hsb -> Math.abs(hsb[0] - 0.135) < 0.025 && hsb[1] > 0.75 && hsb[2] > 0.5);
        List<String> missing = new ArrayList<>();
        if (shirt.length < LEAST_PIXELS || trousers.length < LEAST_PIXELS || median(shirt) > median(trousers)) {
            missing.add("a red shirt above blue trousers (" + shirt.length + " and " + trousers.length + " pixels)");
        } else if (patterned(picture, shirt) < LEAST_PATTERN) {
            missing.add("the checks on the shirt (" + patterned(picture, shirt) + ")");
        }
        if (ball.length < LEAST_PIXELS) {
            missing.add("the ball (" + ball.length + " pixels)");
        }
        if (score(picture).isEmpty() || score(picture).equals(firstScore)) {
            missing.add("a score that has changed");
        }
        if (!bothScored(output)) {
            missing.add("a point for each hand");
        }
        return missing;
    }

    private static boolean bothScored(Path output) throws IOException {
        return Files.readString(output).lines().anyMatch(line -> line.matches(".*left [1-9]\\d*, right [1-9]\\d*"));
    }

    /** The pixels of a hue, saturation and brightness, from the top left. */
    private static int[] pixels(BufferedImage picture, Predicate<float[]> color) {
        int[] rgb = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        float[] hsb = new float[3];
        return IntStream.range(0, rgb.length)
                .filter(i -> color.test(Color.RGBtoHSB((rgb[i] >> 16) & 0xff, (rgb[i] >> 8) & 0xff, rgb[i] & 0xff, hsb)))
                .toArray();
    }

    private static int median(int[] pixels) {
        return pixels[pixels.length / 2];
    }

    /** The share of pixels that are clearly darker than those a little to both sides, which shading alone does not make. */
    private static double patterned(BufferedImage picture, int[] pixels) {
        return Arrays.stream(pixels)
                .filter(at -> Arrays.binarySearch(pixels, at - 5) >= 0 && Arrays.binarySearch(pixels, at + 5) >= 0)
                .map(at -> Math.min(red(picture, at - 5), red(picture, at + 5)) - red(picture, at) > 10 ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static int red(BufferedImage picture, int at) {
        return (picture.getRGB(at % picture.getWidth(), at / picture.getWidth()) >> 16) & 0xff;
    }

    /** The white pixels at the top left. */
    private static BitSet score(BufferedImage picture) {
        BitSet white = new BitSet();
        Arrays.stream(pixels(picture.getSubimage(0, 0, 260, 100), hsb -> hsb[1] < 0.1 && hsb[2] > 0.8))
                .forEach(white::set);
        return white;
    }

    /** Reads an XWD file of 32 bits a pixel: a header, a table of colours, and then the rows. */
    private static BufferedImage screen(Path file) throws IOException {
        ByteBuffer xwd = ByteBuffer.wrap(Files.readAllBytes(file));
        int width = xwd.getInt(16);
        int height = xwd.getInt(20);
        int[] rgb = new int[width * height];
        xwd.position(xwd.getInt(0) + 12 * xwd.getInt(76))
                .order(xwd.getInt(28) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .asIntBuffer()
                .get(rgb);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, rgb, 0, width);
        return picture;
    }
}
