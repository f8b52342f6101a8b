package org.voxtouch.vision.pipeline.people.segment;

import static jdk.incubator.vector.VectorOperators.GT;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.FLOATS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.INTS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** Forms the opinions of {@link ModelMask}. See {@link CellVectors}. */
final class ModelVectorKernel {
    private ModelVectorKernel() {}

    static int opine(ModelMask model, Scene scene, Room room, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            opine(model, scene, room, i);
        }
        return i;
    }

    private static void opine(ModelMask model, Scene scene, Room room, int i) {
        FloatVector said = FloatVector.fromArray(FLOATS, model.said, i);
        FloatVector seen = FloatVector.fromArray(FLOATS, scene.nearness, i);
        FloatVector body = FloatVector.fromArray(FLOATS, model.bodies, i);
        FloatVector reach = seen.mul(ModelMask.REACH_METRES)
                .mul(body)
                .add(body.mul(Grid.ROUGHNESS_METRES).mul(body).add(scene.grid.noise));
        VectorMask<Float> isOverruled = said.lt(0)
                .and(IntVector.fromArray(INTS, room.relations, i)
                        .eq(RoomDepth.IN_FRONT)
                        .cast(FLOATS));
        VectorMask<Float> hasChanged = FloatVector.fromArray(FLOATS, scene.brightness, i)
                .sub(FloatVector.fromArray(FLOATS, model.brightness, i))
                .abs()
                .compare(GT, ModelMask.SAME_LEVELS);
        said.blend(
                        0,
                        hasChanged.or(VectorMask.fromArray(FLOATS, scene.measured, i)
                                .and(isOverruled.or(reach.lt(seen.sub(body).abs())))))
                .intoArray(model.opinions, i);
    }
}
