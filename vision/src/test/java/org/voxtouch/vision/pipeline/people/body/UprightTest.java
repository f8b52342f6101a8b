package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.joml.Vector2f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.layout.Mounting;

class UprightTest {
    @ParameterizedTest
    @EnumSource(Mounting.class)
    void uppermostEdgeGoesToTheTopAndASightingThereComesBackToIt(Mounting mounting) {
        int x = 3 + 3 * (int) mounting.up().x();
        int y = 2 - 2 * (int) mounting.up().y();
        RgbImage picture = new RgbImage(7, 5);
        picture.setRgb(y * 7 + x, 0xffffff);
        Upright upright = new Upright(mounting, 7, 5);

        RgbImage turned = upright.turn(picture, null);
        int middle = turned.width() / 2;
        Sighting back = upright.turnBack(new Sighting() {
            @Override
            public float likelihood(int column, int row) {
                return column == middle && row == 0 ? 1 : 0;
            }

            @Override
            public Map<Joint, Landmark> landmarks() {
                return Map.of(Joint.LEFT_HIP, new Landmark(middle, 0, 1));
            }
        });

        assertThat(turned.rgb(middle)).isEqualTo(0xffffff);
        assertThat(back.likelihood(x, y)).isEqualTo(1);
        assertThat(back.landmarks().get(Joint.LEFT_HIP)).isEqualTo(new Sighting.Landmark(x, y, 1));
    }

    /** A mirror would exchange the players' hands. */
    @ParameterizedTest
    @EnumSource(Mounting.class)
    void pictureIsNotMirrored(Mounting mounting) {
        Upright upright = new Upright(mounting, 7, 5);
        Vector2f right =
                new Vector2f(upright.column(4, 2) - upright.column(3, 2), upright.row(4, 2) - upright.row(3, 2));
        Vector2f down =
                new Vector2f(upright.column(3, 3) - upright.column(3, 2), upright.row(3, 3) - upright.row(3, 2));

        assertThat(right.x * down.y - right.y * down.x).isEqualTo(1);
    }
}
