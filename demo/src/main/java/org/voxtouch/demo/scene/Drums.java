package org.voxtouch.demo.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.PartNames;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.TouchEvent;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.shape.Shape;

/** Pads that either hand strikes, also while the other rests on the same pad. The faster the strike, the brighter. */
final class Drums implements Scene {
    /** Without a person model all skin is unknown, and then all of it drums. */
    private static final Set<BodyPart> STRIKERS = Set.of(BodyPart.LEFT_HAND, BodyPart.RIGHT_HAND, BodyPart.UNKNOWN);

    /** A strike at this speed, in units a second, lights a pad fully; the softest still lights it by a share. */
    private static final float HARDEST = 4;

    private static final float FAINTEST = 0.15f;

    /** Anything slower is a hand that rests, or is laid down. */
    private static final float SOFTEST = 0.25f;

    /** The snare is this far below the shoulders, in arms. */
    private static final float SEAT_ARMS = 0.4f;

    /** The kit is set up anew once the player has been this far from it for this long. */
    private static final float ASTRAY_UNITS = 0.3f;

    private static final double ASTRAY_SECONDS = 0.7;

    /**
     * One of the kit, as the camera sees it.
     *
     * @param place from the middle of the player
     * @param lean radians by which it is rolled towards the player's middle
     */
    private record Pad(String name, Vector3fc place, float width, float lean) {}

    private static final List<Pad> KIT = List.of(
            new Pad("snare", new Vector3f(0, 0, 0.42f), 0.56f, 0),
            new Pad("low-tom", new Vector3f(-0.56f, 0.08f, 0.26f), 0.3f, -0.3f),
            new Pad("high-tom", new Vector3f(0.56f, 0.08f, 0.26f), 0.3f, 0.3f),
            new Pad("ride", new Vector3f(-0.68f, 0.5f, 0.26f), 0.28f, -0.8f),
            new Pad("crash", new Vector3f(0.68f, 0.5f, 0.26f), 0.28f, 0.8f));

    private final List<Prop> pads = new ArrayList<>();
    private final Vector3f seat = new Vector3f();
    private double seatedAt;
    private String caption = "";

    @Override
    public void start(Game game) {
        Placement place = game.placement();
        seat.set(place.local(place.focus()));
        for (Pad pad : KIT) {
            float scale = place.scale();
            Shape shape = Shape.box(pad.width * scale, 0.05f * scale, 0.28f * scale);
            Prop prop = game.add(pad.name, shape, Palette.nth(pads.size()), position(place, pad));
            prop.body.setFeltParts(STRIKERS).rotateTo(new Quaternionf(place.rotation()).rotateZ(pad.lean));
            prop.lightByScene();
            pads.add(prop);
        }
    }

    private Vector3f position(Placement place, Pad pad) {
        return place.point(seat.x + pad.place.x(), seat.y + pad.place.y(), seat.z + pad.place.z());
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        for (TouchEvent touch : game.world().touchEvents()) {
            Prop prop = Prop.of(touch.body());
            float speed = touch.avatarVelocity().length();
            if (touch.type() == ContactEvent.Type.BEGIN
                    && pads.contains(prop)
                    && speed >= SOFTEST * game.placement().scale()) {
                float force = Math.min(1, speed / (HARDEST * game.placement().scale()));
                prop.flash(game.world().time(), FAINTEST + (1 - FAINTEST) * force);
                String hand = touch.part() == BodyPart.UNKNOWN ? "" : PartNames.spoken(touch.part()) + "      ";
                caption = String.format(Locale.ROOT, "%s      %s%.1f m/s", prop, hand, speed);
            }
        }
        followPlayer(game);
    }

    /** The kit keeps to the player's place and height. It is put away while they are too near or too far. */
    private void followPlayer(Game game) {
        Placement place = game.placement();
        List<Person> ready = game.usher().ready();
        Vector3f player = ready.isEmpty()
                ? seat
                : place.local(Reach.of(game, ready.get(0)).point(place, 0, -SEAT_ARMS, 0));
        if (player.distance(seat) < ASTRAY_UNITS) {
            seatedAt = game.seconds();
        } else if (Math.abs(game.seconds() - seatedAt) > ASTRAY_SECONDS
                || !pads.get(0).body.isEnabled()) {
            seat.set(player);
            for (int i = 0; i < pads.size(); i++) {
                Vector3f position = position(place, KIT.get(i));
                pads.get(i).body.teleportTo(position.x, position.y, position.z);
            }
        }
        pads.forEach(pad -> pad.body.setEnabled(!game.usher().isAnyoneAstray()));
    }

    @Override
    public boolean awaitsPlayer() {
        return true;
    }

    @Override
    public String caption() {
        return caption;
    }
}
