package org.voxtouch.vision.recording;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/** One frame's skeletons as JSON, in the camera's space. Every number comes back bit for bit. */
final class SkeletonFile {
    private SkeletonFile() {}

    /** The file of the frame whose depth has this name. */
    static Path of(Path recording, String depthName) {
        return recording.resolve("skeletons").resolve(depthName.replaceFirst("\\.[^.]*$", "") + ".json");
    }

    static String toJson(List<Skeleton> skeletons) {
        return skeletons.stream().map(SkeletonFile::toJson).collect(joining(",", "{\"skeletons\": [", "]}\n"));
    }

    private static String toJson(Skeleton skeleton) {
        String start =
                "\n  {\"id\": " + skeleton.id() + ", \"height\": " + exact(skeleton.height()) + ", \"joints\": {";
        return Arrays.stream(BodyJoint.values())
                .filter(skeleton::has)
                .map(joint -> toJson(skeleton, joint))
                .collect(joining(",", start, "}}"));
    }

    private static String toJson(Skeleton skeleton, BodyJoint joint) {
        return "\n    \"" + joint.key() + "\": {\"position\": " + exact(skeleton.position(joint))
                + (skeleton.hasVelocity(joint) ? ", \"velocity\": " + exact(skeleton.velocity(joint)) : "")
                + ", \"confidence\": " + exact(skeleton.confidence(joint)) + "}";
    }

    private static String exact(Vector3fc vector) {
        return "[" + exact(vector.x()) + ", " + exact(vector.y()) + ", " + exact(vector.z()) + "]";
    }

    /** Keeps the sign of zero. JSON is read as doubles, and by that way a float's shortest digits can round to its neighbour. */
    private static String exact(float value) {
        String shortest = Float.toString(value);
        return (float) Double.parseDouble(shortest) == value ? shortest : Double.toString(value);
    }

    /** @throws InputException if the file is damaged */
    static List<Skeleton> read(Path file) {
        Node list = Documents.readJson(file).get("skeletons");
        if (list.kind() != Node.Kind.LIST) {
            throw list.error("must be a list, in square brackets.");
        }
        List<Skeleton> skeletons =
                list.children().stream().map(SkeletonFile::skeleton).toList();
        if (skeletons.size() > DepthFrame.MAX_SKELETONS
                || skeletons.stream().map(Skeleton::id).distinct().count() < skeletons.size()) {
            throw list.error(
                    "must hold at most " + DepthFrame.MAX_SKELETONS + " people, each with an id of their own.");
        }
        return skeletons;
    }

    private static Skeleton skeleton(Node person) {
        Skeleton.Builder builder = Skeleton.builder(person.get("id").integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
        Node height = person.get("height");
        checked(height, () -> builder.height((float) height.number()));
        Node joints = person.get("joints");
        if (joints.kind() != Node.Kind.MAP) {
            throw joints.error("must be an object, with a key for each joint.");
        }
        for (Node joint : joints.children()) {
            // A lookup by name refuses a joint that is there twice.
            checked(joint, () -> add(joints.get(joint.name()), builder));
        }
        return builder.build();
    }

    private static void add(Node node, Skeleton.Builder builder) {
        BodyJoint joint = Arrays.stream(BodyJoint.values())
                .filter(known -> known.key().equalsIgnoreCase(node.name()))
                .findFirst()
                .orElseThrow(() -> node.error("is no joint. Joints are named like head, pelvis and leftHand."));
        Vector3f position = vector(node.get("position"));
        Node velocity = node.find("velocity");
        float confidence = (float) node.get("confidence").number();
        if (velocity == null) {
            builder.joint(joint, position, confidence);
        } else {
            builder.joint(joint, position, vector(velocity), confidence);
        }
    }

    /** Gives a value that a skeleton refuses its place in the file. */
    private static void checked(Node node, Runnable setting) {
        try {
            setting.run();
        } catch (IllegalArgumentException e) {
            throw node.error("is out of range. " + e.getMessage() + ".");
        }
    }

    private static Vector3f vector(Node node) {
        return new Vector3f().set(new Vector3d(node.numbers(3)));
    }
}
