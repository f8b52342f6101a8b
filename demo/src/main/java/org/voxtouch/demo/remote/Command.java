package org.voxtouch.demo.remote;

import java.util.List;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.pipeline.read.text.Node;

/** What a message asks for. Its values are within the limits. */
sealed interface Command {
    /** In characters; it is what OSC out gives back whole. */
    int LONGEST_NAME = 256;

    /** From the origin along each axis. Floats still tell a tenth of a millimetre there. */
    int FARTHEST_METRES = 1000;

    float SMALLEST_METRES = 0.001f;
    int LARGEST_METRES = 100;

    /** Adds an object, or moves it. */
    record Place(String name, Shape shape, Vector3fc position, Quaternionfc rotation) implements Command {}

    record Remove(String name) implements Command {}

    record Clear() implements Command {}

    static Command of(OscMessage message) throws Refusal {
        return switch (message.address()) {
            case "/voxtouch/sphere" -> {
                float[] values = numbers(message, 4, "name x y z radius");
                yield new Place(
                        name(message),
                        Shape.sphere(size(message, values[3])),
                        position(message, values),
                        new Quaternionf());
            }
            case "/voxtouch/box" -> {
                float[] values = numbers(message, 10, "name x y z sx sy sz qx qy qz qw");
                Shape box = Shape.box(size(message, values[3]), size(message, values[4]), size(message, values[5]));
                yield new Place(name(message), box, position(message, values), rotation(message, values));
            }
            case "/voxtouch/remove" -> {
                numbers(message, 0, "a name");
                yield new Remove(name(message));
            }
            case "/voxtouch/clear" -> {
                require(message, message.arguments().isEmpty(), "it takes no arguments");
                yield new Clear();
            }
            default ->
                throw new Refusal(
                        Fault.UNKNOWN_ADDRESS,
                        Node.quote(message.address()) + ": the addresses are /voxtouch/sphere, box, remove and clear");
        };
    }

    /** Those after the name. */
    private static float[] numbers(OscMessage message, int count, String usage) throws Refusal {
        List<Object> arguments = message.arguments();
        require(message, arguments.size() == 1 + count, "it takes " + usage);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = arguments.get(1 + i) instanceof Number number ? number.floatValue() : Float.NaN;
            require(message, Float.isFinite(values[i]), "all after the name must be finite numbers");
        }
        return values;
    }

    private static String name(OscMessage message) throws Refusal {
        String name = message.arguments().get(0) instanceof String text ? text : "";
        require(
                message,
                !name.isEmpty() && name.length() <= LONGEST_NAME,
                "the name must be a string of 1 to " + LONGEST_NAME + " characters");
        return name;
    }

    private static Vector3f position(OscMessage message, float[] values) throws Refusal {
        require(
                message,
                Math.max(Math.abs(values[0]), Math.max(Math.abs(values[1]), Math.abs(values[2]))) <= FARTHEST_METRES,
                "x, y and z must be within " + FARTHEST_METRES + " m");
        return new Vector3f(values[0], values[1], values[2]);
    }

    private static float size(OscMessage message, float metres) throws Refusal {
        require(
                message,
                metres >= SMALLEST_METRES && metres <= LARGEST_METRES,
                "a size must be " + SMALLEST_METRES + " to " + LARGEST_METRES + " m");
        return metres;
    }

    private static Quaternionf rotation(OscMessage message, float[] values) throws Refusal {
        Quaternionf rotation = new Quaternionf(values[6], values[7], values[8], values[9]);
        float square = rotation.lengthSquared();
        require(
                message,
                square >= Float.MIN_NORMAL && Float.isFinite(square),
                "the quaternion has no direction; 0 0 0 1 is unturned");
        return rotation.normalize();
    }

    private static void require(OscMessage message, boolean holds, String rule) throws Refusal {
        if (!holds) {
            throw new Refusal(Fault.BAD_ARGUMENTS, message.address() + ": " + rule);
        }
    }
}
