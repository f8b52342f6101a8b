package org.voxtouch.vision.recording;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.room.RoomScan;

/**
 * The scans of the room in a recording, each named for the frame after which it holds. A file is gzip of big-endian numbers:
 * a mark, width and height as integers, then fx, fy, cx, cy and the depths in metres as floats.
 */
final class RoomFiles {
    private static final String FOLDER = "room";

    /** "VXR1". */
    private static final int MARK = 0x56585231;

    private RoomFiles() {}

    static void write(Path recording, long frame, RoomScan scan) {
        Path file = recording.resolve(FOLDER).resolve(String.format(Locale.ROOT, "%06d.scan", frame));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Intrinsics camera = scan.camera();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeInt(MARK);
            out.writeInt(camera.width());
            out.writeInt(camera.height());
            for (float[] numbers :
                    List.of(new float[] {camera.fx(), camera.fy(), camera.cx(), camera.cy()}, scan.depth())) {
                for (float number : numbers) {
                    out.writeFloat(number);
                }
            }
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
        OutputFiles.write(file, bytes.toByteArray());
    }

    static NavigableMap<Long, Path> list(Path recording) {
        NavigableMap<Long, Path> files = new TreeMap<>();
        Path folder = recording.resolve(FOLDER);
        for (Path file : Files.isDirectory(folder) ? ImageFolders.entries(folder) : List.<Path>of()) {
            String name = String.valueOf(file.getFileName());
            if (name.matches("\\d{1,18}\\.scan")) {
                files.put(Long.parseLong(name.substring(0, name.indexOf('.'))), file);
            }
        }
        return files;
    }

    static RoomScan read(Path file) {
        try (var raw = Files.newInputStream(file);
                DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw)))) {
            if (in.readInt() != MARK) {
                throw new IOException("it is no scan");
            }
            Intrinsics camera = new Intrinsics(
                    in.readInt(), in.readInt(), in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat());
            // Reading to the end has gzip check its sum, and allocates no more than the file holds.
            byte[] rest = in.readNBytes(Float.BYTES * camera.pixelCount() + 1);
            float[] depth = new float[rest.length / Float.BYTES];
            ByteBuffer.wrap(rest).asFloatBuffer().get(depth);
            return new RoomScan(camera, depth);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    file + " cannot be read as a scan of the room ("
                            + Objects.requireNonNullElse(e.getMessage(), "it is cut short")
                            + "). Copy the recording again, or move that file away to play without it.",
                    e);
        }
    }
}
