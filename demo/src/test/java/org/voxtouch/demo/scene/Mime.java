package org.voxtouch.demo.scene;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.performer.Performers;

/** Plays a scene with one made-up skeleton that has no skin, at 30 frames a second. Its forearms point up. */
final class Mime {
    private static final Intrinsics CAMERA = new Intrinsics(16, 12, 15, 15, 7.5f, 5.5f);

    final Game game;
    final Hand right = new Hand(-0.3f, BodyJoint.RIGHT_ELBOW, BodyJoint.RIGHT_WRIST, BodyJoint.RIGHT_HAND);
    final Hand left = new Hand(0.3f, BodyJoint.LEFT_ELBOW, BodyJoint.LEFT_WRIST, BodyJoint.LEFT_HAND);
    boolean present = true;
    private int frames;

    /** At first it hangs, still and seen. */
    static final class Hand {
        final Vector3f position;
        final Vector3f velocity = new Vector3f();
        float confidence = 1;
        private final List<BodyJoint> joints;

        private Hand(float x, BodyJoint... joints) {
            position = new Vector3f(x, -0.2f, -1.9f);
            this.joints = List.of(joints);
        }

        private void moveOn(Skeleton.Builder skeleton) {
            position.fma(1 / 30f, velocity);
            float[] below = {0.33f, 0.07f, 0};
            for (int i = 0; i < below.length; i++) {
                skeleton.joint(joints.get(i), new Vector3f(position).sub(0, below[i], 0), velocity, confidence);
            }
        }
    }

    Mime(Scene scene) {
        game = new Game(scene, Performers.LAYOUT, CameraPose.ORIGIN);
    }

    Mime play(int count) {
        Vector3fc still = new Vector3f();
        for (int i = 0; i < count; i++) {
            Skeleton.Builder skeleton = Skeleton.builder(1)
                    .joint(BodyJoint.PELVIS, new Vector3f(0, -0.1f, -2.1f), still, 1)
                    .joint(BodyJoint.NECK, new Vector3f(0, 0.38f, -2.1f), still, 1);
            right.moveOn(skeleton);
            left.moveOn(skeleton);
            DepthFrame frame = new DepthFrame(CAMERA).setTime(frames++ / 30.0);
            game.respond(game.detect(frame.setSkeletons(present ? List.of(skeleton.build()) : List.of())));
        }
        return this;
    }

    Prop prop(String name) {
        return game.props().stream()
                .filter(prop -> prop.name.equals(name))
                .findFirst()
                .orElseThrow();
    }
}
