package org.voxtouch.vision.selfcalibration;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.person.Proposal;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.layout.Mounting;
import org.voxtouch.vision.pipeline.people.body.Upright;

/**
 * The largest person in a picture, whichever way up that is.
 *
 * @param pixels those that show them
 * @param joints the places of all that the model knows, seen or guessed
 * @param seen those of them that are in view
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Figure(int[] pixels, Map<Joint, Vector2dc> joints, Set<Joint> seen) {
    /** Null if the model sees nobody. */
    static @Nullable Figure find(PersonModel model, RgbImage picture) {
        for (Mounting mounting : Mounting.values()) {
            Upright upright = new Upright(mounting, picture.width(), picture.height());
            model.forget();
            // A player whose face is out of view is found only where they are expected.
            RgbImage turned = upright.turn(picture, null);
            List<Proposal> middle = List.of(new Proposal(turned.width() / 2f, 0, turned.height()));
            Optional<Figure> largest = model.look(turned, middle).stream()
                    .map(sighting -> of(upright.turnBack(sighting), picture))
                    .filter(person -> person.pixels.length > 0)
                    .max(Comparator.comparingInt(person -> person.pixels.length));
            if (largest.isPresent()) {
                return largest.get();
            }
        }
        return null;
    }

    private static Figure of(Sighting sighting, RgbImage picture) {
        Map<Joint, Vector2dc> joints = new EnumMap<>(Joint.class);
        Set<Joint> seen = EnumSet.noneOf(Joint.class);
        sighting.landmarks().forEach((joint, mark) -> {
            joints.put(joint, new Vector2d(mark.x(), mark.y()));
            if (mark.visibility() > 0.5f) {
                seen.add(joint);
            }
        });
        int width = picture.width();
        return new Figure(
                IntStream.range(0, width * picture.height())
                        .filter(pixel -> sighting.likelihood(pixel % width, pixel / width) > 0.5f)
                        .toArray(),
                joints,
                seen);
    }

    Vector2d between(Joint first, Joint second) {
        return new Vector2d(requireNonNull(joints.get(first))).lerp(requireNonNull(joints.get(second)), 0.5);
    }

    /** From a place to the line between two joints, in pixels. */
    double distance(Vector2dc place, Joint first, Joint second) {
        Vector2dc from = requireNonNull(joints.get(first));
        Vector2d along = requireNonNull(joints.get(second)).sub(from, new Vector2d());
        double share = place.sub(from, new Vector2d()).dot(along) / Math.max(1, along.lengthSquared());
        return along.mul(Math.max(0, Math.min(1, share))).add(from).distance(place);
    }
}
