package org.voxtouch.performer;

import org.joml.Vector3f;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.room.Room;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.performer.simulation.TrueDepthSource;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.DepthFeed;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.settings.VisionSettings;

/**
 * Somebody to play against where there are no cameras. A performer steps in from the side, stands two metres from the
 * cameras, and then reaches forwards, holds the arms out and swats, round after round.
 *
 * <p>A seed picks the clothes, the room, the swats and the cameras' flaws; the same seed gives the same frames. They are
 * 640x480 and a thirtieth of a second apart. They never end, and come as fast as they are asked for: a {@link DepthFeed}
 * gives them their pace.
 */
public final class Performers {
    /** How many frames the entrance and one round take. */
    public static final int ROUTINE_FRAMES = Performer.ROUTINE_FRAMES;

    /** The true floor, and the space in which every performer acts. */
    public static final Layout LAYOUT =
            new Layout(Volume.DEFAULT, new Floor(new Vector3f(0, 1, 0), -Room.FLOOR_Y), Performer.FOCUS, 1);

    private Performers() {}

    /** The avatar as stereo finds it in the pictures of {@link #cameras}, with the noise and gaps that webcams give. */
    public static AvatarSource avatar(long seed) {
        return avatar(seed, VisionSettings.DEFAULT);
    }

    /** The same with other settings. The room is empty at first, so there is no countdown. */
    public static AvatarSource avatar(long seed, VisionSettings settings) {
        return AvatarSource.fromStereo(cameras(seed), calibration(seed), settings.withCountdownSeconds(0));
    }

    /**
     * The avatar's exact depth, with its {@linkplain DepthFrame#colors() colours} and {@linkplain DepthFrame#parts()
     * parts}. No stereo runs, so it costs little. {@link #LAYOUT} goes with it.
     */
    public static DepthSource trueDepth(long seed) {
        return new TrueDepthSource(PerformerSettings.of(seed));
    }

    /**
     * The pictures of two webcams that are out of step, blur, compress and set their own exposure. The first eight pairs
     * show the empty room, and have negative numbers and times.
     */
    public static StereoSource cameras(long seed) {
        return new Performer(seed);
    }

    /** The true calibration of the {@link #cameras} with this seed. */
    public static Calibration calibration(long seed) {
        return Calibration.of(Performer.rigOf(PerformerSettings.of(seed)));
    }
}
