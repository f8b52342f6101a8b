package org.voxtouch.vision.pipeline.room.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.room.RoomScan;

/**
 * A scan's nearness on a grid of workable size, with what is known of its noise. The grid has a rim of unknown cells, so
 * every known cell has eight neighbours. Cells are numbered row by row.
 */
public final class Relief {
    /** The side of the tiles in which noise and slope are measured, in cells. */
    static final int TILE = 6;

    private static final int LONGEST_SIDE = 400;
    private static final float NEAREST_METRES = 0.05f;
    private static final float FARTHEST_METRES = 50;
    private static final double DEVIATIONS = 2.5;

    /** A sensor's slow warp, which no tile shows, in 1 / m: 2 cm at 3 m. */
    private static final double LEAST_WARP = 0.0022;

    /** Its waves show in blocks of this many tiles a side, and crest at so many times their mean height in one. */
    private static final int BLOCK = 5;

    private static final double WARP_DEVIATIONS = 3;

    /** How far a built surface strays from its ideal form. */
    private static final double UNEVENNESS_METRES = 0.008;

    /** Readings that scatter by more than this share of their distance show no surface. */
    private static final double MOST_NOISE = 0.08;

    private static final int BANDS = 24;
    private static final int LEAST_TILES_IN_BAND = 20;

    public final int width;
    public final int height;
    public final int size;

    /** From a cell to its neighbour across each side: left, bottom, right, top. */
    public final int[] steps;

    /** With 0 for unknown. */
    public final float[] nearness;

    /** The same averaged over the neighbours on the same surface. */
    final float[] smooth;

    final int tilesAcross;
    final PlaneSums[] tiles;
    private final Intrinsics camera;
    private final double[] noise = new double[BANDS];
    private final double warp;
    private final float[] tolerance;

    public Relief(RoomScan scan) {
        Intrinsics full = scan.camera();
        int step = (Math.max(full.width(), full.height()) + LONGEST_SIDE - 1) / LONGEST_SIDE;
        width = full.width() / step + 2;
        height = full.height() / step + 2;
        size = width * height;
        steps = new int[] {-1, width, 1, -width};
        camera = new Intrinsics(
                width, height, full.fx() / step, full.fy() / step, full.cx() / step + 1, full.cy() / step + 1);
        nearness = new float[size];
        tilesAcross = width / TILE + 1;
        tiles = new PlaneSums[tilesAcross * (height / TILE + 1)];
        Arrays.setAll(tiles, tile -> new PlaneSums());
        float[] depth = scan.depth();
        for (int y = 1; y < height - 1; y++) {
            for (int x = 1; x < width - 1; x++) {
                float metres = depth[(y - 1) * step * full.width() + (x - 1) * step];
                if (metres >= NEAREST_METRES && metres <= FARTHEST_METRES) {
                    nearness[y * width + x] = 1 / metres;
                    tiles[tileOf(y * width + x)].add(x, y, 1 / metres);
                }
            }
        }
        measureNoise();
        warp = Math.max(LEAST_WARP, WARP_DEVIATIONS * measureWarp());
        tolerance = new float[size];
        smooth = new float[size];
        for (int cell = 0; cell < size; cell++) {
            if (nearness[cell] > 0 && noiseAt(nearness[cell]) > MOST_NOISE * nearness[cell]) {
                nearness[cell] = 0;
                tiles[tileOf(cell)] = new PlaneSums();
            } else if (nearness[cell] > 0) {
                tolerance[cell] = (float) toleranceAt(nearness[cell]);
                smooth[cell] = average(cell);
            }
        }
    }

    /** Most tiles are flat, so their median roughness is the noise. It is taken for each half octave of distance. */
    private void measureNoise() {
        List<PlaneSums> full = Arrays.stream(tiles).filter(Relief::isFull).toList();
        double overall = medianRoughness(full);
        Arrays.fill(noise, overall);
        full.stream()
                .collect(Collectors.groupingBy(tile -> band(tile.meanNearness())))
                .forEach((band, inBand) -> {
                    if (inBand.size() >= LEAST_TILES_IN_BAND) {
                        // A band that is all clutter must not pass for noisy.
                        noise[band] = Math.min(medianRoughness(inBand), 3 * overall);
                    }
                });
    }

    /** How far tiles stray from the plane of their block, in the flattest quarter of the blocks: the rest may be clutter. */
    private double measureWarp() {
        List<Double> waves = new ArrayList<>();
        for (int first = 0; first + (BLOCK - 1) * (tilesAcross + 1) < tiles.length; first += 2) {
            PlaneSums block = new PlaneSums();
            double withinTiles = 0;
            for (int i = 0; i < BLOCK * BLOCK && first % tilesAcross + BLOCK <= tilesAcross; i++) {
                PlaneSums tile = tiles[first + i / BLOCK * tilesAcross + i % BLOCK];
                if (isFull(tile)) {
                    block.add(tile);
                    // Fitting a plane takes up three of a tile's readings.
                    withinTiles += Math.pow(tile.roughness() * tile.count(), 2) / (tile.count() - 3);
                }
            }
            if (2 * block.count() > BLOCK * BLOCK * TILE * TILE) {
                waves.add(Math.sqrt(Math.max(0, Math.pow(block.roughness(), 2) - withinTiles / block.count())));
            }
        }
        Collections.sort(waves);
        return waves.isEmpty() ? 0 : waves.get(waves.size() / 4);
    }

    private static double medianRoughness(List<PlaneSums> tiles) {
        return tiles.stream()
                .mapToDouble(PlaneSums::roughness)
                .sorted()
                .skip(tiles.size() / 2)
                .findFirst()
                .orElse(0);
    }

    private static int band(double nearness) {
        return Math.max(0, Math.min(BANDS - 1, Math.getExponent(nearness * nearness) + BANDS / 2));
    }

    /** Neighbours count in opposite pairs, which keeps a slope from being bent at its rim. */
    private float average(int cell) {
        float sum = nearness[cell];
        int count = 1;
        for (int i = 0; i < 4; i++) {
            int step = i == 3 ? 1 : width - 1 + i;
            float pair = nearness[cell - step] + nearness[cell + step];
            if (Math.abs(pair - 2 * nearness[cell]) < 2 * tolerance[cell]
                    && nearness[cell - step] * nearness[cell + step] > 0) {
                sum += pair;
                count += 2;
            }
        }
        return sum / count;
    }

    static boolean isFull(PlaneSums tile) {
        return 3 * tile.count() >= 2 * TILE * TILE;
    }

    int tileOf(int cell) {
        return y(cell) / TILE * tilesAcross + x(cell) / TILE;
    }

    /** The standard deviation of one reading. */
    double noiseAt(double near) {
        return noise[band(near)];
    }

    /** How far a reading may be from the surface that it belongs to, in nearness. */
    public double toleranceAt(double near) {
        return Math.max(DEVIATIONS * noiseAt(near), warp) + UNEVENNESS_METRES * near * near;
    }

    /** The same for the mean of many readings, in which the noise is gone. */
    double biasAt(double near) {
        return warp + UNEVENNESS_METRES * near * near;
    }

    /** How far a known cell is from a form, in tolerances; positive in front of it. */
    public double misfit(int cell, Form form) {
        return (smooth[cell] - form.nearness(x(cell), y(cell))) / tolerance[cell];
    }

    /** Whether two known neighbours may lie on one surface, seen at up to about 75 degrees. */
    boolean isContinuous(int cell, int other) {
        return Math.abs(smooth[cell] - smooth[other]) <= tolerance[cell] + 4 * smooth[cell] / camera.fx();
    }

    public int x(int cell) {
        return cell % width;
    }

    public int y(int cell) {
        return cell / width;
    }

    public boolean isRim(int cell) {
        return cell < width || cell >= size - width || x(cell) == 0 || x(cell) == width - 1;
    }

    public Intrinsics camera() {
        return camera;
    }

    public Vector3d point(double x, double y, double near) {
        return new Vector3d((x - camera.cx()) / camera.fx(), (camera.cy() - y) / camera.fy(), -1).div(near);
    }

    Vector3d point(int cell) {
        return point(x(cell), y(cell), smooth[cell]);
    }
}
