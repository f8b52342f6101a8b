package org.voxtouch.vision.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;

class ShellsTest {
    @Test
    void tableIsOnePieceOnceItIsSplitFromTheFloor() {
        RoomSurfaces room = RoomSurfaces.of(new MadeUpRoom()
                .backWall()
                .box(-1.3f, 0.65f, -2.8f, -0.1f, 0.75f, -2)
                .box(-1.3f, 0, -2.1f, -1.2f, 0.7f, -2)
                .box(-0.2f, 0, -2.1f, -0.1f, 0.7f, -2)
                .scan(0.0015, 1));
        assertThat(room.shells().pieces()).hasSize(1);
        assertThat(room.furniture())
                .singleElement()
                .satisfies(table -> assertThat(table)
                        .hasSizeGreaterThan(1)
                        .hasSize(room.surfaces().size() - 3));
    }

    @Test
    void pillarIsBlendedWithTheFloorAndSeveredAgain() {
        RoomSurfaces room = RoomSurfaces.of(
                new MadeUpRoom().backWall().pillar(0, -2.5f, 0.25f).scan(0, 1));
        int pillar = room.furniture().get(0).get(0);
        int floor = room.surfaces().get(pillar).neighbours().get(0);
        Shells shells = room.shells();
        int joined = shells.count();
        List<LoopOperation> undone = shells.split(floor, pillar);
        assertThat(undone).first().isEqualTo(LoopOperation.BLEND);
        assertThat(shells.count()).isGreaterThan(joined);
        assertThat(shells.pieces()).contains(List.of(pillar));
        assertThat(shells.split(floor, pillar)).isEmpty();
        assertThat(shells.join(pillar, floor)).isEqualTo(undone);
        assertThat(shells.count()).isEqualTo(joined);
    }

    @Test
    void domeIsPiledOnTheWallAndItsSectionLeavesTwoLoops() {
        RoomSurfaces room = RoomSurfaces.of(new MadeUpRoom()
                .backWall()
                .ball(new Vector3f(0, 1.4f, MadeUpRoom.BACK - 0.3f), 0.7f)
                .scan(0, 1));
        int dome = room.furniture().get(0).get(0);
        Shells shells = room.shells();
        int loops = shells.openLoops().size();
        assertThat(shells.split(dome, room.surfaces().get(dome).neighbours().get(0)))
                .containsExactly(LoopOperation.PILE);
        assertThat(shells.openLoops()).hasSize(loops + 2);
    }

    @Test
    void anyJoinsAndSplitsKeepTheTopologySoundAndUndoEachOther() {
        Random random = new Random(1);
        MadeUpRoom made = new MadeUpRoom().backWallWithOpening(0, 1.7f).person(1, -2);
        for (int i = 0; i < 8; i++) {
            float x = random.nextFloat(-2, 1);
            float z = random.nextFloat(-4.5f, -2.5f);
            made.box(x, 0, z, x + 0.6f, random.nextFloat(0.2f, 1), z + 0.5f);
        }
        RoomSurfaces room = RoomSurfaces.of(made.scan(0.002, 1));
        Shells shells = room.shells();
        Set<LoopOperation> seen = new TreeSet<>();
        for (int i = 0; i < 100; i++) {
            int one = random.nextInt(room.surfaces().size());
            for (int other : room.surfaces().get(one).neighbours()) {
                shells.join(one, other);
                List<List<Vector3fc>> before = i % 10 == 0 ? shells.openLoops() : List.of();
                List<LoopOperation> undone = shells.split(one, other);
                shells.check();
                if (random.nextBoolean()) {
                    assertThat(shells.join(one, other)).isEqualTo(undone);
                    assertThat(i % 10 == 0 ? shells.openLoops() : List.of()).isEqualTo(before);
                    seen.addAll(undone);
                    shells.check();
                }
            }
        }
        assertThat(seen).contains(LoopOperation.BLEND, LoopOperation.DIVIDE, LoopOperation.ZIP);
    }
}
