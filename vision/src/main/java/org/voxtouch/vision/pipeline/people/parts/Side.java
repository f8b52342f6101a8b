package org.voxtouch.vision.pipeline.people.parts;

import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.vision.person.Joint;

/** The names of the joints and parts on a person's own left or right. */
record Side(
        Joint shoulder,
        Joint elbow,
        Joint knuckles,
        Joint hip,
        Joint knee,
        Joint ankle,
        Joint toes,
        BodyPart arm,
        BodyPart hand,
        BodyPart leg,
        BodyPart foot) {
    static final Side LEFT = named("LEFT_");
    static final Side RIGHT = named("RIGHT_");

    private static Side named(String side) {
        return new Side(
                Joint.valueOf(side + "SHOULDER"),
                Joint.valueOf(side + "ELBOW"),
                Joint.valueOf(side + "HAND"),
                Joint.valueOf(side + "HIP"),
                Joint.valueOf(side + "KNEE"),
                Joint.valueOf(side + "ANKLE"),
                Joint.valueOf(side + "FOOT"),
                BodyPart.valueOf(side + "ARM"),
                BodyPart.valueOf(side + "HAND"),
                BodyPart.valueOf(side + "LEG"),
                BodyPart.valueOf(side + "FOOT"));
    }
}
