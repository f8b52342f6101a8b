package org.voxtouch.vision.pipeline.people.body;

import java.util.List;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/** The joints and bones of one side of the body. */
enum Side {
    LEFT("LEFT_"),
    RIGHT("RIGHT_");

    static final List<Side> BOTH = List.of(values());

    final BodyJoint shoulder;
    final BodyJoint elbow;
    final BodyJoint wrist;
    final BodyJoint hand;
    final BodyJoint hip;
    final BodyJoint knee;
    final BodyJoint ankle;
    final BodyJoint foot;
    final Bone collar;
    final Bone upperArm;
    final Bone forearm;
    final Bone palm;
    final Bone flank;
    final Bone thigh;
    final Bone shin;
    final Bone sole;

    Side(String prefix) {
        collar = Bone.valueOf(prefix + "COLLAR");
        upperArm = Bone.valueOf(prefix + "UPPER_ARM");
        forearm = Bone.valueOf(prefix + "FOREARM");
        palm = Bone.valueOf(prefix + "HAND");
        flank = Bone.valueOf(prefix + "PELVIS");
        thigh = Bone.valueOf(prefix + "THIGH");
        shin = Bone.valueOf(prefix + "SHIN");
        sole = Bone.valueOf(prefix + "FOOT");
        shoulder = collar.to();
        elbow = upperArm.to();
        wrist = forearm.to();
        hand = palm.to();
        hip = flank.to();
        knee = thigh.to();
        ankle = shin.to();
        foot = sole.to();
    }

    Side other() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
