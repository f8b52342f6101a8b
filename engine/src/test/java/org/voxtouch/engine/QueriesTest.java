package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.Stage.chest;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.shape.Shape;

class QueriesTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT.withTaper(false), Stage.VGA);
    private final AvatarQueries avatar = stage.world.avatar();
    private final Hit hit = new Hit();

    @Test
    void faceRestsOnSeveralPointsAndBallOnOne() {
        Body box = stage.world.add(Shape.box(0.2f, 0.2f, 0.2f)).moveTo(0, 0.2f, -1.905f);
        Body ball = stage.sphere(0.1f, 0, -0.2f, -1.92f);
        stage.show(chest(2));
        Contacts contacts = stage.world.contacts(new Contacts());

        assertThat(contacts)
                .filteredOn(contact -> contact.body() == ball)
                .singleElement()
                .satisfies(contact -> assertThat(contact.penetration()).isCloseTo(0.02f, within(0.004f)));
        List<Contact> face =
                contacts.stream().filter(contact -> contact.body() == box).toList();
        assertThat(face).hasSizeGreaterThan(3).allSatisfy(contact -> {
            assertThat(Stage.degrees(contact.normal(), 0, 0, 1)).isLessThan(10);
            assertThat(contact.point().z()).isCloseTo(-2, within(0.015f));
        });
        assertThat(face)
                .anyMatch(contact -> contact.point().x() < -0.06f)
                .anyMatch(contact -> contact.point().x() > 0.06f)
                .anyMatch(contact -> contact.point().y() < 0.14f)
                .anyMatch(contact -> contact.point().y() > 0.26f);
    }

    @Test
    void castsStopAtTheSkin() {
        stage.show(chest(2));
        Vector3f origin = new Vector3f(0.1f, 0.1f, 0);
        Vector3f ahead = new Vector3f(0, 0, -3);

        assertThat(avatar.castRay(origin, ahead, Float.POSITIVE_INFINITY, hit)).isTrue();
        assertThat(hit.distance()).isCloseTo(2, within(0.015f));
        assertThat(hit.point().distance(0.1f, 0.1f, -2)).isLessThan(0.02f);
        assertThat(hit.person()).isEqualTo(1);
        assertThat(avatar.castRay(origin, ahead, 1.9f, hit)).isFalse();
        assertThat(avatar.castRay(new Vector3f(0.35f, 0, 0), ahead, 9, hit)).isFalse();
        assertThat(avatar.castSphere(new Vector3f(0.35f, 0, 0), 0.15f, ahead, 9, hit))
                .isTrue();
        assertThat(avatar.castSphere(origin, 0.15f, ahead, 9, hit)).isTrue();
        assertThat(hit.distance()).isCloseTo(1.85f, within(0.005f));
        assertThat(Stage.degrees(hit.normal(), 0, 0, 1)).isLessThan(8);
    }

    @Property(seed = "4", tries = 10)
    void nearestDistanceEqualsBruteForceOverThePixels(@ForAll long seed) {
        Random random = new Random(seed);
        stage.show(
                Stage.ball(random.nextFloat(-0.4f, 0.4f), 0, -2, 0.2f),
                Stage.board(0, random.nextFloat(-0.4f, 0.4f), 2.3f, 0.8f, 0.2f));
        for (int query = 0; query < 5; query++) {
            Vector3f point = new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-3, -1));
            assertThat(avatar.nearest(point, hit)).isTrue();
            assertThat(hit.distance()).isCloseTo(distanceToExtrudedPixels(point), within(0.015f));
            if (hit.distance() > 0) {
                assertThat(hit.point().distance(point)).isCloseTo(hit.distance(), within(0.015f));
            }
        }
    }

    private float distanceToExtrudedPixels(Vector3fc point) {
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < stage.frame.depth().length; i++) {
            int row = i / 640;
            if (stage.frame.depth()[i] > 0) {
                Vector3f seen = Stage.VGA.unproject(i % 640, row, stage.frame.depth()[i], new Vector3f());
                float along = Math.max(seen.length(), Math.min(seen.length() + 0.2f, point.dot(seen) / seen.length()));
                least = Math.min(least, seen.normalize(along).distance(point));
            }
        }
        return least;
    }

    @Test
    void emptyWorldHasNothingNearAndKnowsNothing() {
        assertThat(avatar.nearest(new Vector3f(), hit)).isFalse();
        assertThat(avatar.visibility(Shape.sphere(0.1f), new Vector3f(0, 0, -2)))
                .isEqualTo(Visibility.HIDDEN);
    }

    @ParameterizedTest
    @CsvSource({
        "0, -1.5, CLEAR",
        "0.7, -2.5, CLEAR",
        "0, -2.1, TOUCHING",
        "0, -2.7, HIDDEN",
        "0.4, -2.7, HIDDEN",
        "1, -1.2, HIDDEN",
        "1.3, -3, HIDDEN",
        "0, 1, HIDDEN"
    })
    void regionIsTouchingClearOrHidden(float x, float z, Visibility expected) {
        stage.show(chest(2));
        assertThat(avatar.visibility(Shape.sphere(0.1f), new Vector3f(x, 0, z))).isEqualTo(expected);
        assertThat(avatar.visibility(Shape.box(0.2f, 0.2f, 0.2f), new Vector3f(x, 0, z)))
                .isEqualTo(expected);
    }
}
