package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.voxtouch.vision.image.RgbImage;

/** Draws the avatar's depth as a lit statue on a dark ground, which a model that was trained on photographs can read. */
final class DepthShading {
    private static final int GROUND = 0x202020;

    /** The colour of skin in full light: red, green and blue. */
    private static final float[] TINT = {255, 205, 175};

    /** Slopes are taken over this many metres each way, and the shadow of what is nearer falls as far as the second. */
    private static final float SLOPE_METRES = 0.02f;

    private static final float SHADOW_METRES = 0.05f;

    /** The share of the light that a full shadow takes. */
    private static final float SHADOW = 0.4f;

    /** A step in depth of more than this, in metres, is an edge and no slope. */
    private static final float EDGE_METRES = 0.08f;

    /** The light gains this much for each metre nearer than the body's middle, where it is the second. */
    private static final float FALLOFF = 0.8f;

    private static final float BASE = 0.72f;

    /** No part of a person is further from their middle, in metres. */
    private static final float BODY_METRES = 0.85f;

    private DepthShading() {}

    static void draw(BodyImage image, RgbImage dest) {
        List<Vector3f> bodies = bodies(image.samples);
        Vector3f point = new Vector3f();
        for (int y = 0, pixel = 0; y < dest.height(); y++) {
            for (int x = 0; x < dest.width(); x++, pixel++) {
                float depth = image.depth[pixel];
                int body = depth > 0 ? nearest(bodies, image.camera.unproject(x, y, depth, point)) : -1;
                dest.setRgb(pixel, body < 0 ? GROUND : color(light(image, x, y, -bodies.get(body).z)));
            }
        }
    }

    /** The middles of the people, by leader clustering on the floor plan. Each is lit as if alone. A middle's y is its count. */
    private static List<Vector3f> bodies(Samples samples) {
        List<Vector3f> bodies = new ArrayList<>();
        Vector3f point = new Vector3f();
        for (int i = 0; i < samples.count; i++) {
            int body = nearest(bodies, samples.point(i, point));
            if (body < 0 || planDistance(bodies.get(body), point) > BODY_METRES) {
                bodies.add(new Vector3f(point.x, 1, point.z));
            } else {
                Vector3f middle = bodies.get(body);
                point.y = ++middle.y;
                middle.lerp(point, 1 / middle.y);
            }
        }
        return bodies;
    }

    private static int nearest(List<Vector3f> bodies, Vector3f point) {
        int nearest = -1;
        for (int i = 0; i < bodies.size(); i++) {
            nearest = nearest < 0 || planDistance(bodies.get(i), point) < planDistance(bodies.get(nearest), point)
                    ? i
                    : nearest;
        }
        return nearest;
    }

    private static float planDistance(Vector3f a, Vector3f b) {
        return Vector2f.length(a.x - b.x, a.z - b.z);
    }

    private static float light(BodyImage image, int x, int y, float meanDepth) {
        float depth = image.depth[y * image.camera.width() + x];
        float pixels = image.pixelsPerMetre(depth);
        int span = Math.max(1, Math.round(SLOPE_METRES * pixels));
        float across = (step(image, x + span, y, depth) - step(image, x - span, y, depth)) * pixels / (2 * span);
        float down = (step(image, x, y + span, depth) - step(image, x, y - span, depth)) * pixels / (2 * span);
        // The lamp is above the camera.
        float facing = Math.max(0, (0.9f - 0.43f * down) / (float) Math.sqrt(1 + across * across + down * down));
        int reach = Math.round(SHADOW_METRES * pixels);
        float shadow = 0;
        for (int way = 0; way < 8; way++) {
            int far = way < 4 ? reach : reach / 2;
            int pixel = image.pixelAt(
                    x + (way % 4 == 0 ? far : way % 4 == 1 ? -far : 0),
                    y + (way % 4 == 2 ? far : way % 4 == 3 ? -far : 0));
            float nearer = pixel < 0 || image.depth[pixel] == 0 ? 0 : depth - image.depth[pixel];
            shadow += Math.max(0, Math.min(1, nearer / EDGE_METRES - 0.4f)) / 3;
        }
        return (0.3f + 0.7f * facing)
                * (1 - SHADOW * Math.min(1, shadow))
                * Math.max(0.4f, Math.min(1.2f, BASE + FALLOFF * (meanDepth - depth)));
    }

    /** How much further a pixel is than a depth, up to an edge's step. Where there is nothing, the surface falls away. */
    private static float step(BodyImage image, int x, int y, float depth) {
        int pixel = image.pixelAt(x, y);
        float other = pixel < 0 ? depth : image.depth[pixel];
        return other > 0 ? Math.max(-EDGE_METRES, Math.min(EDGE_METRES, other - depth)) : EDGE_METRES / 2;
    }

    private static int color(float light) {
        int rgb = 0;
        for (float channel : TINT) {
            rgb = rgb << Byte.SIZE | Math.min(255, (int) (light * channel));
        }
        return rgb;
    }
}
