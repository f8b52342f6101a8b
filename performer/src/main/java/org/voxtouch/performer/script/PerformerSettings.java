package org.voxtouch.performer.script;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who performs what, where, and before which cameras.
 *
 * @param seed picks the colours, the swats, the noise, and how the cameras are misaligned
 * @param offsetSeconds how much later the right camera fires than the left one, at time 0
 * @param offsetDrift how fast that grows, in seconds a second. An offset that drifts past half a frame jumps by a whole
 *     one, as it does when each picture is paired with the nearest
 * @param players 1 or 2
 */
public record PerformerSettings(
        long seed,
        int width,
        int height,
        Routine routine,
        Set<Scenery> scenery,
        Set<Flaw> flaws,
        double offsetSeconds,
        double offsetDrift,
        @Nullable Bump bump,
        double framesPerSecond,
        int players) {
    public static final double USUAL_FRAMES_PER_SECOND = 30;

    public PerformerSettings {
        if (!(framesPerSecond > 0) || Double.isInfinite(framesPerSecond)) {
            throw new IllegalArgumentException(
                    "The frame rate must be positive, such as 15, 30 or 60, not " + framesPerSecond);
        }
        if (players < 1 || players > 2) {
            throw new IllegalArgumentException("There can be 1 or 2 players, not " + players);
        }
        scenery = Set.copyOf(scenery);
        flaws = Set.copyOf(flaws);
    }

    /** At the usual rate, with as many players as the routine needs. */
    public PerformerSettings(
            long seed,
            int width,
            int height,
            Routine routine,
            Set<Scenery> scenery,
            Set<Flaw> flaws,
            double offsetSeconds,
            double offsetDrift,
            @Nullable Bump bump) {
        this(
                seed,
                width,
                height,
                routine,
                scenery,
                flaws,
                offsetSeconds,
                offsetDrift,
                bump,
                USUAL_FRAMES_PER_SECOND,
                routine.isForTwo() ? 2 : 1);
    }

    /**
     * Cameras with every flaw and an offset of up to 16 ms that drifts. Seed 1 and every third from it has near
     * furniture, 2 and every fourth plain clothes, 3 and every fifth a blank wall.
     */
    public static PerformerSettings of(long seed) {
        Set<Scenery> scenery = EnumSet.noneOf(Scenery.class);
        if (Math.floorMod(seed, 3) == 1) {
            scenery.add(Scenery.NEAR_FURNITURE);
        }
        if (Math.floorMod(seed, 4) == 2) {
            scenery.add(Scenery.PLAIN_CLOTHES);
        }
        if (Math.floorMod(seed, 5) == 3) {
            scenery.add(Scenery.BLANK_WALL);
        }
        SplittableRandom random = new SplittableRandom(seed).split();
        double offset = random.nextDouble(-0.016, 0.016);
        double drift = random.nextDouble(-3e-4, 3e-4);
        return new PerformerSettings(
                seed, 640, 480, Routine.SHOW, scenery, EnumSet.allOf(Flaw.class), offset, drift, null);
    }

    /** Cameras in step that have only noise, patterned clothes, and a textured room with space in it. */
    public static PerformerSettings flawless(long seed) {
        return of(seed).withScenery().without(Flaw.values()).withOffset(0);
    }

    public PerformerSettings withSize(int newWidth, int newHeight) {
        return new PerformerSettings(
                seed,
                newWidth,
                newHeight,
                routine,
                scenery,
                flaws,
                offsetSeconds,
                offsetDrift,
                bump,
                framesPerSecond,
                players);
    }

    public PerformerSettings withFramesPerSecond(double rate) {
        return new PerformerSettings(
                seed, width, height, routine, scenery, flaws, offsetSeconds, offsetDrift, bump, rate, players);
    }

    public PerformerSettings withPlayers(int count) {
        return new PerformerSettings(
                seed, width, height, routine, scenery, flaws, offsetSeconds, offsetDrift, bump, framesPerSecond, count);
    }

    /** A routine for two brings the second player with it. */
    public PerformerSettings withRoutine(Routine other) {
        return new PerformerSettings(
                seed,
                width,
                height,
                other,
                scenery,
                flaws,
                offsetSeconds,
                offsetDrift,
                bump,
                framesPerSecond,
                other.isForTwo() ? 2 : players);
    }

    /** With just this scenery, in place of the seed's. */
    public PerformerSettings withScenery(Scenery... only) {
        Set<Scenery> chosen = Set.copyOf(Arrays.asList(only));
        return new PerformerSettings(
                seed,
                width,
                height,
                routine,
                chosen,
                flaws,
                offsetSeconds,
                offsetDrift,
                bump,
                framesPerSecond,
                players);
    }

    public PerformerSettings without(Flaw... mended) {
        Set<Flaw> left = flaws.stream()
                .filter(flaw -> Stream.of(mended).noneMatch(flaw::equals))
                .collect(Collectors.toSet());
        return new PerformerSettings(
                seed,
                width,
                height,
                routine,
                scenery,
                left,
                offsetSeconds,
                offsetDrift,
                bump,
                framesPerSecond,
                players);
    }

    /** With an offset that stays. It may be of several frames, as for videos that were started apart. */
    public PerformerSettings withOffset(double seconds) {
        return withOffset(seconds, 0);
    }

    public PerformerSettings withOffset(double seconds, double drift) {
        return new PerformerSettings(
                seed, width, height, routine, scenery, flaws, seconds, drift, bump, framesPerSecond, players);
    }

    public PerformerSettings withBump(Bump knock) {
        return new PerformerSettings(
                seed,
                width,
                height,
                routine,
                scenery,
                flaws,
                offsetSeconds,
                offsetDrift,
                knock,
                framesPerSecond,
                players);
    }

    public boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }

    public boolean has(Scenery part) {
        return scenery.contains(part);
    }
}
