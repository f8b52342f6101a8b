package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.World;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.DepthRoom;
import org.voxtouch.vision.testing.DepthRoom.Thing;

/** A source's layout, applied to a world. */
class JoiningTest {
    private static final VisionSettings SETTINGS =
            VisionSettings.DEFAULT.withNotices(Notices.IGNORED).withCountdownSeconds(0);

    @Property(seed = "16", tries = 50)
    void floorGoesToZeroAndTheVolumeLosesNothingWhereverTheCameraStands(@ForAll long seed) {
        Random random = new Random(seed);
        Floor floor = new Floor(
                new Vector3f(random.nextFloat(-0.3f, 0.3f), 1, random.nextFloat(-0.5f, 1)).normalize(),
                random.nextFloat(0.3f, 3));
        Layout layout = new Layout(Volume.DEFAULT, floor, new Vector3f(0.2f, 0.1f, -2), 1);
        Quaternionf heading = new Quaternionf().rotateY(random.nextFloat(-3, 3));
        World world =
                World.create().setCameraPose(new CameraPose(new Vector3f(7, 9, -4), heading, random.nextBoolean()));
        boolean mirrored = world.cameraPose().mirrored();

        Layout applied = layout.applyTo(world);
        Matrix4f toWorld = world.cameraPose().toWorld(new Matrix4f());

        for (int corner = 0; corner < 8; corner++) {
            Vector3f seen = new Vector3f(corner & 1, corner >> 1 & 1, corner >> 2)
                    .sub(0.5f, 0.5f, 0.5f)
                    .mul(2.55f)
                    .add(Volume.DEFAULT.center());
            Vector3f placed = toWorld.transformPosition(seen, new Vector3f());
            assertThat(placed.y).isCloseTo(floor.heightOf(seen), within(1e-4f));
            assertThat(world.volume().contains(placed.x, placed.y, placed.z)).isTrue();
        }
        Vector3f ahead = heading.transformInverse(toWorld.transformDirection(new Vector3f(0, 0, -1)));
        assertThat(ahead.x).isCloseTo(0, within(1e-4f));
        assertThat(ahead.z).isNegative();
        assertThat(world.cameraPose().position()).isEqualTo(new Vector3f(7, floor.height(), -4));
        assertThat(world.cameraPose().mirrored()).isEqualTo(mirrored);
        assertThat(applied.floor().heightOf(applied.focus())).isCloseTo(floor.heightOf(layout.focus()), within(1e-4f));
        assertThat(layout.applyTo(world).focus().distance(applied.focus())).isLessThan(1e-4f);
    }

    @Test
    void withoutAFloorThePersonStandsOnAnAssumedOne() {
        World world = World.create();
        Layout applied = new Layout(Volume.DEFAULT, null, new Vector3f(0, -0.3f, -2), 1).applyTo(world);

        assertThat(applied.floor()).isNull();
        assertThat(applied.focus().distance(0, 1.1f, -2)).isLessThan(1e-5f);
        assertThat(world.volume().center().distance(0, 1.4f, -2)).isLessThan(1e-5f);
        assertThat(world.volume().size()).isEqualTo(Volume.DEFAULT.size());
    }

    @Test
    void layoutInAWorldsSpaceIsRefusedAndLeavesTheCameraWhereItIs() {
        for (Floor floor : new Floor[] {new Floor(new Vector3f(0, 1, 0), 1.4f), null}) {
            World world = World.create();
            Layout applied = new Layout(Volume.DEFAULT, floor, new Vector3f(0, -0.3f, -2), 1).applyTo(world);

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> applied.applyTo(world))
                    .withMessageContaining("source's own");
            assertThat(world.cameraPose().position().y()).isCloseTo(1.4f, within(1e-5f));
        }
    }

    /** At first a screen before the camera hides the whole room. */
    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES)
    void feedFollowsAFloorThatIsFoundOnlyWhenTheRoomIsLearnedAgain() {
        AtomicBoolean screened = new AtomicBoolean(true);
        AtomicBoolean entered = new AtomicBoolean();
        DepthRoom room = new DepthRoom(
                1000,
                time -> screened.get()
                        ? List.of(new Thing(0, 20, -10, 10, 1.5))
                        : entered.get() ? List.of(Thing.person(0.3 * Math.sin(2 * time), 2.4)) : List.of());
        AvatarSource source = AvatarSource.fromDepth(room, SETTINGS, null);
        World world = World.create().setCameraPose(CameraPose.at(0, 0, 3));
        try (DepthFeed feed = DepthFeed.start(source, world)) {
            assertThat(feed.layout().floor()).isNull();
            screened.set(false);
            source.relearnRoom();
            while (feed.layout().floor() == null) {
                step(world, feed);
            }
            entered.set(true);
            while (world.avatar().people().isEmpty()) {
                step(world, feed);
            }
        }
        Person person = world.avatar().people().get(0);

        assertThat(world.cameraPose().position().y()).isCloseTo(1, within(0.02f));
        assertThat(person.max().y()).isCloseTo(1.72f, within(0.06f));
        assertThat(person.min().y()).isBetween(0f, 0.15f);
        assertThat(person.center().z()).isCloseTo(0.64f, within(0.05f));
    }

    private static void step(World world, DepthFeed feed) {
        LockSupport.parkNanos(10_000_000);
        assertThat(Thread.interrupted()).as("out of time").isFalse();
        world.step(0.01, feed.poll());
    }

    @Test
    void feedWithoutAWorldHasNoLayout() {
        try (DepthFeed feed = DepthFeed.start(new DepthRoom(0, time -> List.of()))) {
            assertThatIllegalStateException().isThrownBy(feed::layout).withMessageContaining("start(source, world)");
        }
    }
}
