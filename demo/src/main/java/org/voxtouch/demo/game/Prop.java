package org.voxtouch.demo.game;

import static java.util.Objects.requireNonNull;

import org.voxtouch.engine.Body;

/** An object of a scene. It is its body's user data. */
public final class Prop {
    private static final double GLOW_SECONDS = 0.45;

    public final String name;
    public final Body body;
    public final int color;

    double lastTouched = Double.NEGATIVE_INFINITY;

    Prop(String name, Body body, int color) {
        this.name = name;
        this.body = body.setUserData(this);
        this.color = color;
    }

    public static Prop of(Body body) {
        return (Prop) requireNonNull(body.userData());
    }

    /** 1 while it is touched, fading to 0 afterwards. */
    public float glow(double now) {
        return now < lastTouched ? 0 : (float) Math.max(0, 1 - (now - lastTouched) / GLOW_SECONDS);
    }

    @Override
    public String toString() {
        return name;
    }
}
