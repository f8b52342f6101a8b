package org.voxtouch.solids;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.BitSet;
import org.voxtouch.solids.format.StlFormat;
import org.voxtouch.solids.format.SweepFormat;

/** Saves and loads solids. A file is written whole or not at all. Every failure is a {@link SolidException}. */
public final class SolidFiles {
    /** The usual extension of our own format. */
    public static final String EXTENSION = "vxs";

    /** Receives the slices of a solid, from the lowest z of its grid up. */
    @FunctionalInterface
    public interface SliceVisitor {
        /** A slice is {@code side} cells square; cell (x, y) is bit {@code y * side + x}. It is valid during the call. */
        void visit(int z, int side, BitSet cells);
    }

    private interface Content {
        void write(OutputStream out) throws IOException;
    }

    private SolidFiles() {}

    /** In our own versioned format, whose nodes lie in the order of a sweep along z. */
    public static void write(Solid solid, Path file) {
        save(file, out -> SweepFormat.write(solid.cells, solid.basis, out));
    }

    /** As a watertight binary STL: every edge has exactly two triangles. */
    public static void writeStl(Solid solid, Path file) {
        save(file, out -> StlFormat.write(solid.cells, solid.basis, out));
    }

    /** As a binary STL of its triangles as they are. It is watertight for the result of an exact operation. */
    public static void writeMeshStl(Mesh mesh, Path file) {
        save(file, out -> StlFormat.write(mesh.triangles, out));
    }

    public static Solid read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            SweepFormat reader = new SweepFormat(in);
            return new Solid(reader.readCells(), reader.basis());
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Slices a file of our own format. It is read once, and only the nodes that the present slice cuts are held. */
    public static void slice(Path file, SliceVisitor visitor) {
        try (InputStream in = Files.newInputStream(file)) {
            SweepFormat reader = new SweepFormat(in);
            reader.readSlices((cells, z) -> visitor.visit(z, 1 << reader.basis().depth(), cells));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static SolidException unreadable(Path file, IOException e) {
        return new SolidException(
                file + " cannot be read as a solid: " + reason(e)
                        + ". Copy it again, or make it anew with voxtouch solid.",
                e);
    }

    private static void save(Path file, Content content) {
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                    content.write(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new SolidException(
                    file + " cannot be written: " + reason(e)
                            + ". Check the folder, its permissions and the free space.",
                    e);
        }
    }

    static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "it does not exist";
        }
        return e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof EOFException
                        ? "it is cut short"
                        : String.valueOf(e.getMessage())
                                .strip()
                                .replaceAll("\\p{Cc}+", " ")
                                .replaceAll("\\.$", "");
    }
}
