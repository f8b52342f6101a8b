package org.voxtouch.demo.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;
import org.voxtouch.vision.imagefile.OutputFiles;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.text.JsonText;

/** Events as JSON, one a line, flushed with each frame so that another program can follow the file. */
public final class EventLog implements EventSink {
    private final Path file;
    private final Writer out;

    public EventLog(Path file) {
        this.file = file;
        OutputFiles.prepare(file);
        try {
            out = Files.newBufferedWriter(file);
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    @Override
    public void accept(long frame, List<ContactEvent> events, World world) {
        try {
            for (ContactEvent event : events) {
                out.write(line(frame, event));
            }
            out.flush();
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    private static String line(long frame, ContactEvent event) {
        return JsonText.oneLine()
                .number("frame", frame)
                .number("time", Math.round(1e6 * event.time()) / 1e6)
                .string("type", event.type().name().toLowerCase(Locale.ROOT))
                .string("object", event.body().toString())
                .number("person", event.person())
                .vector("point", rounded(event.point()))
                .vector("normal", rounded(event.normal()))
                .number("penetration", Math.round(1e4 * event.penetration()) / 1e4)
                .vector("avatarVelocity", rounded(event.avatarVelocity()))
                .finish();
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
