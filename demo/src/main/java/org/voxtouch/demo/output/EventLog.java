package org.voxtouch.demo.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.PartNames;
import org.voxtouch.demo.game.Skeletons;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.JsonText;

/** Events or skeletons as JSON, one a line, flushed with each frame so that another program can follow the file. */
public final class EventLog implements EventSink {
    /** Picks a frame's lines. */
    private interface Lines {
        Stream<JsonText> of(long frame, List<ContactEvent> events, World world);
    }

    private final Path file;
    private final Lines lines;
    private final Writer out;

    private EventLog(Path file, Lines lines) {
        this.file = file;
        this.lines = lines;
        OutputFiles.prepare(file);
        try {
            out = Files.newBufferedWriter(file);
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    /** One pair of lines for each body and person. */
    public static EventLog ofContacts(Path file) {
        return new EventLog(file, (frame, events, world) -> events.stream().map(event -> line(frame, event)));
    }

    /** One pair of lines for each place of touch. */
    public static EventLog ofTouches(Path file) {
        return new EventLog(
                file,
                (frame, events, world) -> world.touchEvents().stream()
                        .map(touch -> line(frame, touch.toContactEvent())
                                .number("touch", touch.touch())
                                .string("part", PartNames.key(touch.part()))));
    }

    /** One line for each person who has a skeleton, in each frame. */
    public static EventSink ofSkeletons(Path file) {
        EventLog log = new EventLog(
                file,
                (frame, events, world) ->
                        Skeletons.of(world).stream().map(skeleton -> line(frame, world.time(), skeleton)));
        return new EventSink() {
            @Override
            public void accept(long frame, List<ContactEvent> events, World world) {
                log.accept(frame, events, world);
            }

            /** The frame has its lines already. */
            @Override
            public void endGame(long frame, List<ContactEvent> ends, World world) {}

            @Override
            public void close() {
                log.close();
            }
        };
    }

    @Override
    public void accept(long frame, List<ContactEvent> events, World world) {
        try {
            for (JsonText line : lines.of(frame, events, world).toList()) {
                out.write(line.finish());
            }
            out.flush();
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    private static JsonText start(long frame, double time) {
        return JsonText.oneLine().number("frame", frame).number("time", Math.round(1e6 * time) / 1e6);
    }

    private static JsonText line(long frame, double time, Skeleton skeleton) {
        JsonText line = start(frame, time)
                .number("person", skeleton.id())
                .number("height", Math.round(1e3 * skeleton.height()) / 1e3)
                .open("joints");
        for (BodyJoint joint : BodyJoint.values()) {
            if (skeleton.has(joint)) {
                line.open(joint.key())
                        .vector("position", rounded(skeleton.position(joint)))
                        .vector("velocity", rounded(skeleton.velocity(joint)))
                        // At least the last digit, because 0 stands for a joint that is not known.
                        .number("confidence", Math.max(1, Math.round(1e3 * skeleton.confidence(joint))) / 1e3)
                        .close();
            }
        }
        return line.close();
    }

    private static JsonText line(long frame, ContactEvent event) {
        return start(frame, event.time())
                .string("type", event.type().name().toLowerCase(Locale.ROOT))
                .string("object", event.body().toString())
                .number("person", event.person())
                .vector("point", rounded(event.point()))
                .vector("normal", rounded(event.normal()))
                .number("penetration", Math.round(1e4 * event.penetration()) / 1e4)
                .vector("avatarVelocity", rounded(event.avatarVelocity()));
    }

    /** To a tenth of a millimetre. */
    private static Vector3f rounded(Vector3fc vector) {
        return new Vector3f().set(new Vector3d(vector).mul(1e4).round().div(1e4));
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }
}
