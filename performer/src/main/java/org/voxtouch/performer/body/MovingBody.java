package org.voxtouch.performer.body;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.voxtouch.performer.script.PerformerSettings;

/** The players during the short while in which a picture is taken: a few true poses, and straight lines between them. */
public final class MovingBody {
    /** Over 39 ms, lines between five poses miss the hardest swat by under 2 mm. */
    private static final int POSES = 5;

    private final List<Cast> casts;
    private final List<List<Limb>> poses = new ArrayList<>();
    private final List<Limb> between;
    private double spanSeconds;

    public MovingBody(PerformerSettings settings) {
        casts = Stream.generate(() -> new Cast(settings)).limit(POSES).toList();
        between = new Cast(settings).limbs(0);
    }

    /** Follows the body through a span of time with this middle. */
    public void follow(double middle, double span) {
        spanSeconds = Math.max(span, 1e-6);
        poses.clear();
        for (int i = 0; i < POSES; i++) {
            poses.add(casts.get(i).limbs(middle + span * (i / (POSES - 1.0) - 0.5)));
        }
    }

    /** The limbs in the middle of the span. */
    public List<Limb> middle() {
        return poses.get(POSES / 2);
    }

    /** A limb so many seconds after the middle. It is valid until the same limb is asked for again. */
    public Limb limb(int index, double seconds) {
        double place = (seconds / spanSeconds + 0.5) * (POSES - 1);
        int before = Math.max(0, Math.min(POSES - 2, (int) place));
        return between.get(index)
                .placeBetween(
                        poses.get(before).get(index), poses.get(before + 1).get(index), (float) (place - before));
    }
}
