package org.voxtouch.demo.scene;

import java.util.List;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.engine.WorldSettings;
import org.voxtouch.engine.shape.Sphere;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.room.PlayArea;

/** A scene as a file describes it. What the file leaves out is null. */
record FileScene(
        @Nullable Volume volume,
        @Nullable Integer octreeDepth,
        @Nullable Float thickness,
        @Nullable Boolean taper,
        PlayArea playArea,
        List<SceneObject> objects)
        implements Scene {
    @Override
    public void start(Game game) {
        boolean anyMass = objects.stream().anyMatch(object -> object.mass() > 0);
        for (SceneObject object : objects) {
            Vector3fc position =
                    object.position() == null ? game.placement().area().center() : object.position();
            Prop prop = game.add(object.name(), object.shape(), object.color(), position);
            prop.triangles = object.triangles();
            prop.body
                    .setFeltParts(object.feltParts())
                    .rotateTo(object.rotation())
                    .setVelocity(
                            object.velocity().x(),
                            object.velocity().y(),
                            object.velocity().z());
            if (anyMass) {
                game.simulate(prop, object.mass(), object.shape() instanceof Sphere ? 0.5f : 0.1f);
            }
        }
    }

    @Override
    public WorldSettings settings(WorldSettings suggested) {
        return suggested
                .withOctreeDepth(octreeDepth == null ? suggested.octreeDepth() : octreeDepth)
                .withThickness(thickness == null ? suggested.thickness() : thickness)
                .withTaper(taper == null ? suggested.taper() : taper);
    }

    @Override
    public float gravity(Placement placement) {
        return 9.81f;
    }
}
