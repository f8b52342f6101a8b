package org.voxtouch.performer.webcam;

import static org.voxtouch.performer.webcam.Jpeg.TILE_HEIGHT;
import static org.voxtouch.performer.webcam.Jpeg.TILE_WIDTH;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.performer.body.Limb;
import org.voxtouch.performer.body.MovingBody;
import org.voxtouch.performer.room.Room;
import org.voxtouch.performer.script.Flaw;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.vision.image.RgbImage;

/** Takes pictures of the room and the body, with sensor noise and with a webcam's {@linkplain Flaw flaws}. */
public final class SimulatedWebcam {
    private static final double EXPOSURE_SECONDS = 0.015;
    private static final double READOUT_SECONDS = 0.024;

    /** Blur is the mean of moments between which a limb moves this far at most, up to a number of them. */
    private static final double BLUR_STEP_PIXELS = 2;

    private static final int MOST_MOMENTS = 10;
    private static final double TILE_RADIUS = Math.hypot(TILE_WIDTH - 1, TILE_HEIGHT - 1) / 2;

    private final Eye eye;
    private final double exposure;
    private final double readout;
    private final byte[] noise;
    private final @Nullable Jpeg jpeg;
    private final @Nullable AutoExposure autoExposure;
    private final Backdrop backdrop;
    private final ShadowGrid shadows;
    private final BodyPainter painter;
    private final RgbImage image;

    /** For each tile of the current strip: a bit for each limb that may be in it, and the longest blur of those. */
    private final long[] limbsInTile;

    private final double[] blurInTile;

    public SimulatedWebcam(Eye eye, float gain, long seed, PerformerSettings settings) {
        this.eye = eye;
        SplittableRandom random = new SplittableRandom(seed);
        // A faster camera has less time for each picture.
        double haste = Math.min(1, PerformerSettings.USUAL_FRAMES_PER_SECOND / settings.framesPerSecond());
        exposure = settings.has(Flaw.MOTION_BLUR) ? haste * EXPOSURE_SECONDS : 0;
        readout = settings.has(Flaw.ROLLING_SHUTTER) ? haste * READOUT_SECONDS : 0;
        noise = Levels.noise(5 * eye.width * eye.height / 4, random);
        jpeg = settings.has(Flaw.JPEG) ? new Jpeg() : null;
        autoExposure = settings.has(Flaw.AUTO_EXPOSURE) ? new AutoExposure(random) : null;
        backdrop = new Backdrop(eye, new Room(settings), gain, noise, jpeg);
        shadows = new ShadowGrid(eye, backdrop.depth);
        painter = new BodyPainter(eye, backdrop.depth, gain);
        image = new RgbImage(eye.width, eye.height);
        limbsInTile = new long[(eye.width + TILE_WIDTH - 1) / TILE_WIDTH];
        blurInTile = new double[limbsInTile.length];
    }

    /**
     * The same arguments give the same picture. It is valid until the next.
     *
     * @param body null for the empty room
     * @param seconds the middle of the middle row's exposure
     */
    public RgbImage shoot(@Nullable MovingBody body, double seconds, long frame) {
        backdrop.paint(image, frame);
        if (body != null) {
            body.follow(seconds, exposure + readout);
            shadows.cast(body.middle());
            shadows.darken(image);
            int noiseOffset = 3 * new SplittableRandom(frame).nextInt(backdrop.depth.length / 4);
            for (int top = 0; top < eye.height; top += TILE_HEIGHT) {
                paintStrip(body, top, noiseOffset);
            }
        }
        if (autoExposure != null) {
            autoExposure.apply(image, seconds);
        }
        return image;
    }

    private void paintStrip(MovingBody body, int top, int noiseOffset) {
        double delay = readout * ((top + TILE_HEIGHT / 2.0) / eye.height - 0.5);
        Arrays.fill(limbsInTile, 0);
        Arrays.fill(blurInTile, 0);
        for (int limb = 0; limb < body.middle().size(); limb++) {
            findTiles(body, limb, top + (TILE_HEIGHT - 1) / 2.0, delay);
        }
        for (int tile = 0; tile < limbsInTile.length; tile++) {
            if (limbsInTile[tile] == 0) {
                continue;
            }
            int moments = Math.min(MOST_MOMENTS, 1 + (int) (blurInTile[tile] / BLUR_STEP_PIXELS));
            painter.begin(tile * TILE_WIDTH, top);
            for (int i = 0; i < moments; i++) {
                painter.expose(body, limbsInTile[tile], delay + exposure * ((i + 0.5) / moments - 0.5));
            }
            if (painter.finish(image, noise, noiseOffset) && jpeg != null) {
                jpeg.spoil(image, tile * TILE_WIDTH, top);
            }
        }
    }

    /** Notes a limb in the tiles of a strip that it may cover during their exposure. */
    private void findTiles(MovingBody body, int index, double middleRow, double delay) {
        Limb limb = body.limb(index, delay - exposure / 2);
        Vector2d start = eye.project(limb.start);
        Vector2d end = eye.project(limb.end);
        limb = body.limb(index, delay + exposure / 2);
        Vector2d laterStart = eye.project(limb.start);
        Vector2d laterEnd = eye.project(limb.end);
        double blur = Math.max(start.distance(laterStart), end.distance(laterEnd));
        double reach = eye.radius(limb) + blur / 2 + TILE_RADIUS;
        start.lerp(laterStart, 0.5);
        end.lerp(laterEnd, 0.5);
        if (middleRow < Math.min(start.y, end.y) - reach || middleRow > Math.max(start.y, end.y) + reach) {
            return;
        }
        Vector3d nearest = new Vector3d();
        for (int tile = 0; tile < limbsInTile.length; tile++) {
            double column = tile * TILE_WIDTH + (TILE_WIDTH - 1) / 2.0;
            Intersectiond.findClosestPointOnLineSegment(
                    start.x, start.y, 0, end.x, end.y, 1e-3, column, middleRow, 0, nearest);
            if (nearest.distanceSquared(column, middleRow, 0) < reach * reach) {
                limbsInTile[tile] |= 1L << index;
                blurInTile[tile] = Math.max(blurInTile[tile], blur);
            }
        }
    }
}
