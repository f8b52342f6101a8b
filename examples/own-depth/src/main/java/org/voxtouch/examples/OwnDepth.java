package org.voxtouch.examples;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.shape.Shape;

/** A game that has depth of its own, and needs only the engine. A palm comes forward and presses a button. */
public final class OwnDepth {
    private OwnDepth() {}

    public static void main(String[] args) {
        World world = World.create();
        world.add(Shape.box(0.2f, 0.2f, 0.05f)).moveTo(0, 0, -1.5f).setUserData("button");

        float[] metres = new float[320 * 240];
        DepthFrame frame = new DepthFrame(new Intrinsics(320, 240, 280, 280, 159.5f, 119.5f), metres);
        for (int i = 0; i < 30; i++) {
            drawPalm(metres, 2 - 0.02f * i);
            for (ContactEvent event : world.step(frame.setTime(i / 30.0))) {
                System.out.printf("%s %s at %.1f m/s%n", event.type(), event.body().userData(), event.avatarVelocity().length());
            }
        }

        Hit hit = new Hit();
        if (world.avatar().castRay(new Vector3f(), new Vector3f(0, 0, -1), 10, hit)) {
            System.out.printf("The palm is %.2f m away%n", hit.distance());
        }
    }

    /** Stands for the game's sensor. What is not the player stays 0. */
    private static void drawPalm(float[] metres, float distance) {
        for (int row = 105; row < 135; row++) {
            Arrays.fill(metres, 320 * row + 145, 320 * row + 175, distance);
        }
    }
}
