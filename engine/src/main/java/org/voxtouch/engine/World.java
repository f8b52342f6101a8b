package org.voxtouch.engine;

import java.util.List;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.engine.surface.Thickness;

/**
 * Virtual bodies and the avatar that touches them. Step it, then read what happened: none of your code runs during a
 * step, except the distance function of a {@link Shape} of your own.
 *
 * <p><b>Threads.</b> A world, its bodies and its queries are for one thread at a time, and it starts none. Separate
 * worlds share nothing. Events and people never change and may go to any thread. The same calls give the same events.
 *
 * <p><b>Memory.</b> A step without events allocates nothing, once the buffers have grown to the avatar's size.
 */
public final class World {
    private final WorldSettings settings;
    private final Avatar avatar;
    private final Step step = new Step();
    private final AvatarQueries queries;
    private final Bodies bodies;
    private final SpaceCheck spaceCheck = new SpaceCheck();
    private final StallWatch stallWatch = new StallWatch();
    private Volume volume = Volume.DEFAULT;
    private boolean volumeChosen;
    private CameraPose cameraPose = CameraPose.ORIGIN;
    private double time;
    private boolean paused;
    private List<StrikeEvent> strikes = List.of();
    private List<TouchEvent> touches = List.of();
    private List<PersonEvent> personEvents = List.of();

    /** The latest frame's own time, and the seconds stepped since it; NaN before the first frame. */
    private double frameTime = Double.NaN;

    private double sinceFrame;

    private World(WorldSettings settings) {
        this.settings = settings;
        avatar = new Avatar(settings.octreeDepth(), new Thickness(settings.thickness(), settings.taper()));
        bodies = new Bodies(avatar, settings.releaseGap());
        queries = new AvatarQueries(this, avatar);
    }

    public static World create() {
        return create(WorldSettings.DEFAULT);
    }

    public static World create(WorldSettings settings) {
        return new World(settings);
    }

    public WorldSettings settings() {
        return settings;
    }

    public Volume volume() {
        return volume;
    }

    /**
     * Takes effect with the next frame. Until one is set, the volume is 2.56 m wide and 2 m before the camera. A larger
     * one gets {@linkplain AvatarQueries#octreeDepth() more octree levels}, so that its cells stay as fine.
     *
     * @param volume in the world's space: it stays there when the camera is moved. A world that loses the avatar by that
     *     says so, once, to the {@link System.Logger} of this class
     */
    public World setVolume(Volume volume) {
        volumeChosen = true;
        this.volume = volume;
        avatar.reserve(volume);
        return this;
    }

    public CameraPose cameraPose() {
        return cameraPose;
    }

    /** Takes effect with the next frame. Moving the camera moves the avatar, which sweeps like any other motion. */
    public World setCameraPose(CameraPose pose) {
        cameraPose = pose;
        if (!volumeChosen) {
            volume = new Volume(
                    new Vector3f(Volume.DEFAULT.center())
                            .rotate(pose.rotation())
                            .add(pose.position()),
                    Volume.DEFAULT.size());
        }
        return this;
    }

    public boolean isPaused() {
        return paused;
    }

    /**
     * From the next step on, frames still show the people and the clock still runs, but no body moves by itself or with its
     * holder, and nothing begins or bounces. Contacts still end. A source that stops during a pause has not stalled.
     */
    public World setPaused(boolean paused) {
        this.paused = paused;
        return this;
    }

    /** Adds a body at the origin. */
    public Body add(Shape shape) {
        Body body = new Body(this, shape);
        bodies.add(body);
        return body;
    }

    /** Removes a body for good. If it was touching, the next step reports the end. */
    public void remove(Body body) {
        if (body.world != this) {
            throw new IllegalArgumentException("The body " + body + " belongs to another world");
        }
        body.checkPresent();
        body.removed = true;
    }

    /** The bodies in the order of their adding, in a new list that never changes. */
    public List<Body> bodies() {
        return bodies.present();
    }

    /** The clock of the events, in seconds. It starts at 0, or at the frame's time if the first step is by frame. */
    public double time() {
        return time;
    }

    /**
     * Steps to the time of a frame and shows the world that frame. If time runs backwards, as when a replay loops, the
     * clock follows and no body moves.
     *
     * @return the step's events in order of time; the list never changes
     */
    public List<ContactEvent> step(DepthFrame frame) {
        double seconds = frame.time() - frameTime - sinceFrame;
        boolean continues = frame.time() >= frameTime;
        if (!continues) {
            time = frame.time();
        }
        // Landing on the frame's own time, where the clocks agree, keeps rounding errors from adding up.
        double end = !continues ? time : time == frameTime ? frame.time() : time + Math.max(0, seconds);
        return stepTo(end, frame);
    }

    /**
     * Steps by the game's own clock, which may be faster than the camera's.
     *
     * @param frame a new frame if one has arrived, or null; the skin then goes on at its velocity, for up to two
     *     frames' time. The last frame given again counts as null until the next is overdue. When a stream of
     *     frames has stopped for 0.75 s, everyone leaves; a single still frame stays
     * @return the step's events in order of time; the list never changes
     */
    public List<ContactEvent> step(double seconds, @Nullable DepthFrame frame) {
        if (!(seconds >= 0) || Double.isInfinite(seconds)) {
            throw new IllegalArgumentException("A step must last 0 or more seconds, not " + seconds);
        }
        return stepTo(time + seconds, frame);
    }

    private List<ContactEvent> stepTo(double end, @Nullable DepthFrame given) {
        double seconds = end - time;
        sinceFrame += seconds;
        DepthFrame frame = given != null && avatar.isRepeat(given, cameraPose, volume, sinceFrame) ? null : given;
        step.start(time, end, frame != null, paused);
        if (frame != null) {
            show(frame);
        } else if (!paused && stallWatch.stalls(seconds)) {
            avatar.lose(step);
        } else {
            avatar.carryOn((float) seconds);
        }
        time = end;
        bodies.step(step);
        touches = step.touchesInOrder();
        strikes = step.strikesInOrder();
        personEvents = step.peopleInOrder();
        return step.contactsInOrder();
    }

    private void show(DepthFrame frame) {
        if (volumeChosen) {
            spaceCheck.check(frame, cameraPose, volume);
        }
        stallWatch.frameArrived(avatar.show(frame, cameraPose, volume, sinceFrame, step));
        frameTime = frame.time();
        sinceFrame = 0;
    }

    /**
     * The last step's touch events: a begin and an end for each place where a body is touched, whereas the step itself
     * returns one pair for each body and person.
     *
     * @return them in order of time; the list never changes
     */
    public List<TouchEvent> touchEvents() {
        return touches;
    }

    /**
     * The last step's touches of {@linkplain Body#attachTo held bodies} with other bodies, both swept. Spheres, boxes and
     * capsules meet in all pairings. Any other shape is met by spheres, by capsules and by the edges of boxes.
     *
     * @return them in order of time; the list never changes
     */
    public List<StrikeEvent> strikeEvents() {
        return strikes;
    }

    /**
     * Who came and who went in the last step. Someone who is only hidden for a moment does neither.
     *
     * @return a list that never changes
     */
    public List<PersonEvent> personEvents() {
        return personEvents;
    }

    /**
     * Refills a list with the points of all open contacts, body by body: one where a ball touches, up to five where a
     * face rests on the avatar.
     *
     * @return {@code dest}
     */
    public Contacts contacts(Contacts dest) {
        return bodies.contacts(dest);
    }

    /** The people, casts, distances and visibility. */
    public AvatarQueries avatar() {
        return queries;
    }

    Avatar solid() {
        return avatar;
    }

    /** How long the latest step lasted. */
    float stepSeconds() {
        return step.seconds();
    }

    /** Whether the latest step was a paused one. */
    boolean wasPaused() {
        return step.paused;
    }
}
