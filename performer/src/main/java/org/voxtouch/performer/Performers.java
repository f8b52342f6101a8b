package org.voxtouch.performer;

import org.joml.Vector3f;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.room.Room;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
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

    /**
     * The true floor, and the space in which every performer acts. In a duet, a hand that is held out sideways passes its
     * edge.
     */
    public static final Layout LAYOUT =
            new Layout(Volume.DEFAULT, new Floor(new Vector3f(0, 1, 0), -Room.FLOOR_Y), Performer.FOCUS, 1);

    private Performers() {}

    /** The avatar as stereo finds it in the pictures of {@link #cameras}, with the noise and gaps that webcams give. */
    public static AvatarSource avatar(long seed) {
        return avatar(seed, VisionSettings.DEFAULT);
    }

    /** The same with other settings. The room is empty at first, so there is no countdown. */
    public static AvatarSource avatar(long seed, VisionSettings settings) {
        return avatar(seed, settings, Act.SOLO);
    }

    /** The same for another act, such as one for two players. */
    public static AvatarSource avatar(long seed, VisionSettings settings, Act act) {
        return AvatarSource.fromStereo(cameras(seed, act), calibration(seed), settings.withCountdownSeconds(0));
    }

    /**
     * The avatar's exact depth, with its {@linkplain DepthFrame#colors() colours}, {@linkplain DepthFrame#parts()
     * parts}, {@linkplain DepthFrame#skeletons() skeletons} and {@linkplain DepthFrame#owners() owners}. No stereo
     * runs, so it costs little. {@link #LAYOUT} goes with it.
     */
    public static DepthSource trueDepth(long seed) {
        return trueDepth(seed, Act.SOLO);
    }

    /** The same for another act. The players' skeletons have the ids 1 and 2. */
    public static DepthSource trueDepth(long seed, Act act) {
        return new TrueDepthSource(settings(seed, act));
    }

    /**
     * The pictures of two webcams that are out of step, blur, compress and set their own exposure. The first eight pairs
     * show the empty room, and have negative numbers and times.
     */
    public static StereoSource cameras(long seed) {
        return cameras(seed, Act.SOLO);
    }

    /** The same for another act. */
    public static StereoSource cameras(long seed, Act act) {
        return new Performer(settings(seed, act));
    }

    /** The true calibration of the {@link #cameras} with this seed. */
    public static Calibration calibration(long seed) {
        return Calibration.of(Performer.rigOf(PerformerSettings.of(seed)));
    }

    private static PerformerSettings settings(long seed, Act act) {
        PerformerSettings usual = PerformerSettings.of(seed);
        return switch (act) {
            case SOLO -> usual;
            case DUET -> usual.withPlayers(2);
            case CATCH -> usual.withRoutine(Routine.CATCH);
        };
    }
}
