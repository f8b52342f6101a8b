package org.voxtouch.performer.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Scenery;

/** The bodies of all players, posed at one moment at a time. Players count from 0. */
public final class Cast {
    private final List<Choreography> choreographies;
    private final List<Mannequin> mannequins;
    private final List<Limb> limbs = new ArrayList<>();
    private double posedAt = Double.NaN;

    public Cast(PerformerSettings settings) {
        choreographies = IntStream.range(0, settings.players())
                .mapToObj(player -> new Choreography(settings.routine(), settings.seed(), player, settings.players()))
                .toList();
        mannequins = IntStream.range(0, settings.players())
                .mapToObj(player -> new Mannequin(outfit(settings, settings.seed() + player)))
                .toList();
    }

    /** Seeds that follow each other differ in shirt and skin. */
    private static Outfit outfit(PerformerSettings settings, long seed) {
        return settings.has(Scenery.PLAIN_CLOTHES) ? Outfit.of(seed).plain(seed) : Outfit.of(seed);
    }

    public int size() {
        return mannequins.size();
    }

    public Choreography choreography(int player) {
        return choreographies.get(player);
    }

    /** Everybody's limbs, always in the same order. They are valid until another moment is asked for. */
    public List<Limb> limbs(double seconds) {
        if (seconds != posedAt) {
            limbs.clear();
            for (int player = 0; player < size(); player++) {
                limbs.addAll(mannequins.get(player).take(choreography(player).at(seconds)));
            }
            posedAt = seconds;
        }
        return limbs;
    }

    /** One player's share of the {@link #limbs(double)}. */
    public List<Limb> limbs(int player, double seconds) {
        int each = limbs(seconds).size() / size();
        return limbs.subList(player * each, (player + 1) * each);
    }

    /** A player's joints in the world. They can be kept. */
    public Map<BodyJoint, Vector3fc> joints(int player, double seconds) {
        limbs(seconds);
        return mannequins.get(player).joints();
    }
}
