package org.voxtouch.solids.format;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.assimp.Assimp.*;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;

/** Reads meshes with Assimp. It is native code, so sizes are checked first, before it allocates by them. */
public final class MeshFiles {
    private static final long MAX_BYTES = 256 << 20;
    private static final int MAX_TRIANGLES = 5_000_000;
    private static final Pattern PLY_ELEMENT = Pattern.compile("(?m)^\\s*element\\s+\\w+\\s+(\\S+)");

    private MeshFiles() {}

    /** Hands all the file's triangles, placed as its scene says, to a maker of meshes. */
    public static <T> T read(Path file, BiFunction<float[], int[], T> maker) throws IOException {
        check(file);
        AIScene scene = aiImportFile(
                file.toAbsolutePath().toString(),
                aiProcess_Triangulate | aiProcess_PreTransformVertices | aiProcess_ValidateDataStructure);
        if (scene == null) {
            throw new IOException(String.valueOf(aiGetErrorString()));
        }
        try {
            List<AIMesh> meshes = IntStream.range(0, scene.mNumMeshes())
                    .mapToObj(i -> AIMesh.create(requireNonNull(scene.mMeshes()).get(i)))
                    .toList();
            if (meshes.stream().mapToLong(AIMesh::mNumFaces).sum() > MAX_TRIANGLES
                    || meshes.stream().mapToLong(AIMesh::mNumVertices).sum() > 3L * MAX_TRIANGLES) {
                throw new IOException("it has more than the limit of " + MAX_TRIANGLES + " triangles");
            }
            FloatBuffer xyz = FloatBuffer.allocate(
                    3 * meshes.stream().mapToInt(AIMesh::mNumVertices).sum());
            IntBuffer indices = IntBuffer.allocate(
                    3 * meshes.stream().mapToInt(AIMesh::mNumFaces).sum());
            meshes.forEach(mesh -> copy(mesh, xyz, indices));
            return maker.apply(xyz.array(), Arrays.copyOf(indices.array(), indices.position()));
        } finally {
            aiReleaseImport(scene);
        }
    }

    private static void copy(AIMesh mesh, FloatBuffer xyz, IntBuffer indices) {
        int first = xyz.position() / 3;
        for (AIVector3D vertex : mesh.mVertices()) {
            xyz.put(vertex.x()).put(vertex.y()).put(vertex.z());
        }
        for (int i = 0; i < mesh.mNumFaces(); i++) {
            AIFace face = mesh.mFaces().get(i);
            for (int k = 0; k < 3 && face.mNumIndices() == 3; k++) {
                indices.put(first + face.mIndices().get(k));
            }
        }
    }

    private static void check(Path file) throws IOException {
        long size = Files.size(file);
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!Files.isRegularFile(file) || !name.matches("(?s).*\\.(stl|obj|ply|gltf|glb)")) {
            throw new IOException("it is no file of a known kind");
        }
        if (size == 0 || size > MAX_BYTES) {
            throw new IOException(
                    size == 0 ? "it is empty" : "it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(1 << 16);
        }
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (name.endsWith(".obj") && (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff"))) {
            throw new IOException("it is UTF-16 text, and must be saved as UTF-8");
        }
        if (name.endsWith(".ply")) {
            checkPly(file, text, size);
        } else if (name.endsWith(".stl") && head.length >= 84 && text.indexOf('\0') >= 0) {
            long triangles = Integer.toUnsignedLong(
                    ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(80));
            if (84 + 50 * triangles > size) {
                throw new IOException("it is cut short: its header counts " + triangles + " triangles, but it holds "
                        + (size - 84) / 50);
            }
        }
    }

    /** Every element takes at least two bytes, and in a text file a line. Assimp would make up those that are missing. */
    private static void checkPly(Path file, String text, long size) throws IOException {
        int end = text.indexOf("end_header");
        if (end < 0) {
            throw new IOException("its header has no end");
        }
        String header = text.substring(0, end);
        long room = header.contains("format ascii")
                ? countLines(file) - header.lines().count() - 1
                : (size - end) / 2;
        for (Matcher element = PLY_ELEMENT.matcher(header); element.find(); ) {
            room -= element.group(1).matches("\\d{1,10}") ? Long.parseLong(element.group(1)) : size;
            if (room < 0) {
                throw new IOException("it is cut short: its header counts more elements than it holds");
            }
        }
    }

    private static long countLines(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.count();
        }
    }
}
