package org.voxtouch.demo.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.scene.SolidSource;
import org.voxtouch.solids.Mesh;
import org.voxtouch.solids.Solid;
import org.voxtouch.solids.SolidFiles;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.imagefile.PicturePairs;
import org.voxtouch.vision.pipeline.read.text.JsonText;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solid",
        description = "Turn a mesh or a picture into a solid; measure, combine and export it.",
        footer = {
            "  voxtouch solid part.stl --subtract hole.obj --depth 9 -o result.stl",
            "  voxtouch solid part.stl --subtract hole.obj --exact -o result.stl"
        })
final class SolidCommand extends Subcommand {
    private static final int PROGRESS_STEPS = 100;
    private static final int DEFAULT_DEPTH = 8;

    @Parameters(
            paramLabel = "FILE",
            description = "A mesh (STL, OBJ, PLY, glTF), a picture whose dark or opaque part is solid, or a .vxs.")
    private Path file = Path.of("");

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "2^N cells along the longest side, N from 1 to 9 (default: 8).")
    private int depth = DEFAULT_DEPTH;

    @Option(
            names = "--union",
            paramLabel = "FILE",
            description = "Add another solid. Unions come first, then intersections, then subtractions.")
    private List<Path> unions = new ArrayList<>();

    @Option(names = "--intersect", paramLabel = "FILE", description = "Keep only what is in another too.")
    private List<Path> intersections = new ArrayList<>();

    @Option(names = "--subtract", paramLabel = "FILE", description = "Take another away.")
    private List<Path> subtractions = new ArrayList<>();

    @Option(
            names = "--exact",
            description = "Combine the triangles themselves, not cells. The meshes must be closed, and -o an .stl.")
    private boolean exact;

    @Option(
            names = "--holes",
            paramLabel = "HOW",
            description = "cap or shell (default: cap, unless the mesh is a sheet).")
    private Mesh.@Nullable Holes holes;

    @Option(
            names = "--layers",
            paramLabel = "N",
            description = "How many pixels thick a picture becomes (default: a tenth of its size).")
    private int layers;

    @Option(names = "--rays", description = "Also compare the octree-R's ray-triangle tests with a plain octree's.")
    private boolean rays;

    @Option(names = "--json", description = "Print JSON instead.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write a watertight .stl, our own .vxs, or a folder of PNG slices.")
    private @Nullable Path output;

    private final Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
    private final Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);

    @Override
    void run() {
        require(depth >= 1 && depth <= Solid.MAX_DEPTH, "--depth must be 1 to " + Solid.MAX_DEPTH);
        require(layers >= 0, "--layers must be 1 or more");
        require(
                output == null
                        || ImageFolders.extension(output).matches("|stl|" + SolidFiles.EXTENSION)
                        || Files.isDirectory(output),
                "-o must end in .stl or .vxs, or name a folder for slices");
        List<Path> paths = Stream.of(List.of(file), unions, intersections, subtractions)
                .flatMap(List::stream)
                .toList();
        Path out = output;
        require(
                out == null || paths.stream().noneMatch(path -> PicturePairs.isSame(path, out)),
                "-o would overwrite an input");
        if (exact) {
            runExact(out);
            return;
        }
        List<SolidSource> sources =
                paths.stream().map(path -> SolidSource.open(path, layers)).toList();
        for (SolidSource source : sources) {
            if (source instanceof SolidSource.Triangulated triangulated) {
                min.min(triangulated.mesh().min());
                max.max(triangulated.mesh().max());
            }
        }
        Solid solid = make(sources.get(0), file);
        for (int i = 1; i < sources.size(); i++) {
            Solid other = make(sources.get(i), paths.get(i));
            solid = i <= unions.size()
                    ? solid.union(other)
                    : i <= unions.size() + intersections.size() ? solid.intersection(other) : solid.difference(other);
        }
        if (out != null) {
            write(solid, out, sources.size() == 1 && sources.get(0) instanceof SolidSource.Saved);
        }
        print(solid, sources.get(0) instanceof SolidSource.Triangulated first ? first.mesh() : null);
    }

    private void runExact(@Nullable Path out) {
        require(
                out == null || (ImageFolders.extension(out).equals("stl") && !Files.isDirectory(out)),
                "with --exact, -o must end in .stl");
        if (depth != DEFAULT_DEPTH || holes != null || layers != 0 || rays) {
            notices().warn("--depth, --holes, --layers and --rays have no effect with --exact.");
        }
        Mesh result = readMesh(file);
        for (Path path : unions) {
            result = result.union(readMesh(path));
        }
        for (Path path : intersections) {
            result = result.intersection(readMesh(path));
        }
        for (Path path : subtractions) {
            result = result.difference(readMesh(path));
        }
        if (unions.isEmpty() && intersections.isEmpty() && subtractions.isEmpty()) {
            result = result.watertight();
        }
        if (result.triangleCount() == 0) {
            notices().warn("Nothing is left: the result has no triangles.");
        }
        if (out != null) {
            OutputFiles.prepare(out);
            SolidFiles.writeMeshStl(result, out);
        }
        out().print(
                        json
                                ? JsonText.indented()
                                        .number("volume", result.volume())
                                        .number("boundaryLoops", result.boundaryLoops())
                                        .number("boundaryEdges", result.boundaryEdges())
                                        .number("triangles", result.triangleCount())
                                        .finish()
                                : volumeLine(result.volume()) + "\nTriangles       " + result.triangleCount()
                                        + "\nBoundary loops  " + result.boundaryLoops() + "\n");
    }

    private static Mesh readMesh(Path path) {
        if (SolidSource.open(path, 0) instanceof SolidSource.Triangulated source) {
            return source.mesh();
        }
        throw new InputException(path + " is no mesh, so it has no triangles to combine. Leave out --exact.");
    }

    private static String volumeLine(double volume) {
        return "Volume          " + new BigDecimal(volume, new MathContext(6)).toPlainString() + " in the file's units";
    }

    /** All meshes go on one grid, so that they combine exactly. */
    private Solid make(SolidSource source, Path path) {
        if (!(source instanceof SolidSource.Triangulated triangulated)) {
            return source.toSolid(depth);
        }
        Mesh mesh = triangulated.mesh();
        Mesh.Holes treatment = holes != null ? holes : mesh.suggestedHoles();
        if (mesh.boundaryLoops() > 0) {
            notices()
                    .warn(path + " is open: it has " + mesh.boundaryLoops() + " boundary loops of "
                            + mesh.boundaryEdges() + " edges in all. "
                            + (treatment == Mesh.Holes.CAP
                                    ? "The holes are capped; --holes shell keeps only the surface."
                                    : "It is kept as a shell; --holes cap closes it."));
        }
        try (ProgressSink progress = new ProgressSink(PROGRESS_STEPS, notices())) {
            return mesh.toSolid(depth, treatment, min, max, share -> progress.stepTo((long) (share * PROGRESS_STEPS)));
        }
    }

    private void write(Solid solid, Path out, boolean fileIsTheSolid) {
        String extension = Files.isDirectory(out) ? "" : ImageFolders.extension(out);
        if (extension.isEmpty()) {
            writeSlices(solid, out, fileIsTheSolid);
            return;
        }
        OutputFiles.prepare(out);
        if (extension.equals("stl")) {
            SolidFiles.writeStl(solid, out);
        } else {
            SolidFiles.write(solid, out);
        }
    }

    /** Slices come from the file's sweep order, so a solid that has no file yet gets one beside them. */
    private void writeSlices(Solid solid, Path folder, boolean fileIsTheSolid) {
        if (Files.exists(folder) && !ImageFolders.entries(folder).isEmpty()) {
            throw new InputException(
                    folder + " is not empty, and old slices would mix with the new. Choose a new or empty folder.");
        }
        Path saved = fileIsTheSolid ? file : folder.resolve("solid." + SolidFiles.EXTENSION);
        if (!fileIsTheSolid) {
            write(solid, saved, false);
        }
        SolidFiles.slice(saved, (z, side, cells) -> {
            RgbImage image = new RgbImage(side, side);
            cells.stream().forEach(cell -> image.setRgb((side - 1 - cell / side) * side + cell % side, 0xffffff));
            OutputFiles.write(folder.resolve(String.format(Locale.ROOT, "slice-%03d.png", z)), ImageEncoder.png(image));
        });
    }

    private void print(Solid solid, @Nullable Mesh mesh) {
        int loops = mesh == null ? 0 : mesh.boundaryLoops();
        JsonText facts = JsonText.indented()
                .number("volume", solid.volume())
                .number("depth", solid.depth())
                .number("cells", solid.cellCount())
                .number("nodes", solid.boxCount())
                .number("boundaryLoops", loops);
        List<String> lines = new ArrayList<>(List.of(
                volumeLine(solid.volume()),
                "Cells           " + solid.cellCount() + " at depth " + solid.depth() + ", in " + solid.boxCount()
                        + " nodes",
                "Boundary loops  " + loops));
        if (mesh != null) {
            facts.number("boundaryEdges", mesh.boundaryEdges()).number("triangles", mesh.triangleCount());
        }
        if (mesh != null && rays) {
            Mesh.RayCosts costs = mesh.measureRayCosts();
            facts.open("testsPerRay")
                    .number("octreeR", costs.octreeR())
                    .number("plain", costs.plain())
                    .close();
            lines.add("Tests a ray     " + Numbers.format(costs.octreeR(), 1) + " in an octree-R of "
                    + costs.octreeRNodes() + " nodes; " + Numbers.format(costs.plain(), 1) + " in a plain octree of "
                    + costs.plainNodes());
        }
        out().print(json ? facts.finish() : String.join("\n", lines) + "\n");
    }
}
