package org.voxtouch.demo.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.physics.Dynamics;
import org.voxtouch.demo.physics.RigidBody;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Contacts;
import org.voxtouch.engine.World;
import org.voxtouch.engine.WorldSettings;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.solids.Solid;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.surface.RoomSurface;

/** One scene being played: the world, its props and their physics. */
public final class Game {
    private final Scene scene;
    private final World world;
    private final Placement placement;
    private final Usher usher;
    private final Dynamics dynamics;
    private final List<Prop> props = new ArrayList<>();
    private final Contacts contacts = new Contacts();
    private double startTime = Double.NaN;
    private double interval;
    private float frameSeconds;
    private boolean contactsKnown;
    private @Nullable Prop statue;

    public Game(Scene scene, Layout layout, CameraPose pose) {
        this.scene = scene;
        world = World.create(scene.settings(WorldSettings.DEFAULT))
                .setVolume(layout.volume())
                .setCameraPose(pose);
        placement = new Placement(layout);
        usher = new Usher(placement, pose);
        dynamics = new Dynamics(placement.floor(), scene.gravity(placement));
        scene.start(this);
    }

    public World world() {
        return world;
    }

    public Placement placement() {
        return placement;
    }

    public Usher usher() {
        return usher;
    }

    /** Whether the scene stands still until someone is ready. */
    public boolean awaitsPlayer() {
        return scene.awaitsPlayer();
    }

    public List<Prop> props() {
        return props;
    }

    /** As of the last frame. They are only worked out if someone asks. */
    public Contacts contacts() {
        if (!contactsKnown) {
            world.contacts(contacts);
            contactsKnown = true;
        }
        return contacts;
    }

    public String caption() {
        return scene.caption();
    }

    /** Since the game's first frame. */
    public double seconds() {
        return Double.isNaN(startTime) ? 0 : world.time() - startTime;
    }

    /** From the frame before to the last one; 0 in the first. */
    public float frameSeconds() {
        return frameSeconds;
    }

    /** Adds an object that nothing pushes and that pushes nothing. */
    public Prop add(String name, Shape shape, int color, Vector3fc position) {
        Prop prop = new Prop(name, world.add(shape).moveTo(position), color);
        props.add(prop);
        return prop;
    }

    /** Takes away props that have no mass. The next frame ends their contacts. */
    public void remove(Set<Prop> gone) {
        gone.forEach(prop -> world.remove(prop.body));
        props.removeAll(gone);
    }

    /** Hands a prop to the physics; see {@link Dynamics#add}. */
    public RigidBody simulate(Prop prop, float mass, float bounce) {
        return dynamics.add(prop.body, mass, bounce);
    }

    /** Whether any prop has a mass. */
    public boolean hasMass() {
        return dynamics.isActive();
    }

    /** Has the props with a mass collide with these surfaces from now on. */
    public void setRoom(List<RoomSurface> surfaces) {
        dynamics.setRoom(surfaces);
    }

    /** Finds a frame's events. This is all that stands between the frame and them. */
    public List<ContactEvent> detect(DepthFrame frame) {
        contactsKnown = false;
        double before = world.time();
        List<ContactEvent> events = world.step(frame);
        usher.update(world, frame.intrinsics());
        interval = Double.isNaN(startTime) ? 0 : world.time() - before;
        frameSeconds = (float) interval;
        startTime = Double.isNaN(startTime) ? world.time() : startTime;
        return events;
    }

    /** Lets the props and the scene respond. Afterwards all is as it should be drawn. */
    public void respond(List<ContactEvent> events) {
        if (dynamics.isActive()) {
            dynamics.touch(events, contacts());
        }
        events.stream()
                .filter(event -> event.type() == ContactEvent.Type.BEGIN)
                .forEach(event -> Prop.of(event.body()).touch(world.time()));
        for (Prop prop : props) {
            if (prop.body.isTouching()) {
                prop.touch(world.time());
                if (prop.triangles == null && prop.body.shape() instanceof Solid solid) {
                    prop.lightTouchedBoxes(solid, world);
                }
            } else if (prop.glow(world.time()) == 0) {
                prop.litBoxes.clear();
            }
        }
        scene.update(this, events);
    }

    /** Freezes the avatar into a statue a step to the side, in place of the last one. */
    public void freezeAvatar() {
        if (statue != null) {
            remove(Set.of(statue));
        }
        statue = add(
                "statue",
                Solid.ofAvatar(world),
                Palette.STONE,
                placement.point(1, 0, 0).sub(placement.point(0, 0, 0)));
    }

    /** Simulates up to the next frame, which is expected after as long as the last one took. So no frame waits for it. */
    public void simulateAhead() {
        dynamics.advance(interval);
        interval = 0;
    }

    /** Ends the game, and returns the ends of the contacts that were open. */
    public List<ContactEvent> end() {
        dynamics.close();
        props.forEach(prop -> world.remove(prop.body));
        return world.step(0, null);
    }
}
