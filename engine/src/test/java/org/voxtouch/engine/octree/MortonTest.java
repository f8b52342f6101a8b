package org.voxtouch.engine.octree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MortonTest {
    @Test
    void digitsAreFourXPlusTwoYPlusZ() {
        assertThat(Morton.encode(6, 7, 5)).isEqualTo(0763);
    }

    @Test
    void neighbourAcrossTheRootsMiddleFlipsEveryDigit() {
        assertThat(Morton.neighbor(0b100_011, 2, -1, 0, 0)).isEqualTo(0b000_111);
    }

    @Property(seed = "1", tries = 2000)
    void neighboursEqualThoseFoundByCoordinates(@ForAll @IntRange(min = 1, max = 10) int level, @ForAll long seed) {
        Random random = new Random(seed);
        int side = 1 << level;
        int[] cell = random.ints(3, 0, side).toArray();
        int[] step = random.ints(3, -1, 2).toArray();
        int code = Morton.encode(cell[0], cell[1], cell[2]);
        int[] moved = {cell[0] + step[0], cell[1] + step[1], cell[2] + step[2]};
        boolean inside = Arrays.stream(moved).allMatch(c -> c >= 0 && c < side);

        assertThat(new int[] {Morton.x(code), Morton.y(code), Morton.z(code)}).isEqualTo(cell);
        assertThat(Morton.neighbor(code, level, step[0], step[1], step[2]))
                .isEqualTo(inside ? Morton.encode(moved[0], moved[1], moved[2]) : Morton.NONE);
    }
}
