package org.voxtouch.demo.clip;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;

/** A looping GIF. Each frame holds only the pixels that changed visibly, in a palette of its own. */
final class GifClip implements Clip {
    /** GIFs are large, so every second frame of 30 a second is enough. */
    private static final double SHORTEST_INTERVAL = 0.06;

    private static final int UNSEEN_LEVELS = 7;
    private static final int TRANSPARENT = 255;
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final Path file;
    private final OutputStream bytes;
    private final ImageOutputStream out;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();

    /** The colour that each pixel had when it was last written. */
    private int[] written = new int[0];

    /** A frame's delay is known only when the next comes. */
    private @Nullable BufferedImage waiting;

    private double waitingTime = Double.NEGATIVE_INFINITY;
    private int lastDelay = 7;
    private boolean started;

    GifClip(Path file) {
        this.file = file;
        try {
            bytes = new BufferedOutputStream(Files.newOutputStream(file));
            out = new MemoryCacheImageOutputStream(bytes);
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    @Override
    public boolean wants(double time) {
        return time - waitingTime >= SHORTEST_INTERVAL;
    }

    @Override
    public void add(RgbImage picture, double time) {
        if (waiting != null) {
            lastDelay = (int) Math.min(500, Math.round(100 * time) - Math.round(100 * waitingTime));
            write(waiting);
        }
        waiting = changes(picture);
        waitingTime = time;
    }

    private BufferedImage changes(RgbImage picture) {
        int count = picture.width() * picture.height();
        boolean first = written.length == 0;
        written = first ? new int[count] : written;
        int[] changed = IntStream.range(0, count)
                .filter(i -> first || differs(picture.rgb(i), written[i]))
                .toArray();
        OctreePalette octree = new OctreePalette();
        for (int pixel : changed) {
            written[pixel] = picture.rgb(pixel);
            octree.add(written[pixel]);
        }
        int[] palette = Arrays.copyOf(octree.reduce(TRANSPARENT), TRANSPARENT + 1);
        BufferedImage frame = new BufferedImage(
                picture.width(),
                picture.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, palette.length, palette, 0, false, TRANSPARENT, DataBuffer.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
        Arrays.fill(indices, (byte) TRANSPARENT);
        for (int pixel : changed) {
            indices[pixel] = (byte) octree.indexOf(written[pixel]);
        }
        return frame;
    }

    private static boolean differs(int a, int b) {
        return Math.abs((a >> 16) - (b >> 16)) > UNSEEN_LEVELS
                || Math.abs(((a >> 8) & 0xff) - ((b >> 8) & 0xff)) > UNSEEN_LEVELS
                || Math.abs((a & 0xff) - (b & 0xff)) > UNSEEN_LEVELS;
    }

    private void write(BufferedImage frame) {
        try {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), settings);
            metadata.mergeTree(FORMAT, frameTree());
            writer.writeToSequence(new IIOImage(frame, null, metadata), settings);
            out.flush();
            started = true;
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    private IIOMetadataNode frameTree() {
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "TRUE",
                        "delayTime",
                        String.valueOf(lastDelay),
                        "transparentColorIndex",
                        String.valueOf(TRANSPARENT))));
        if (!started) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        return root;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }

    @Override
    public void close() {
        try (bytes;
                out) {
            if (waiting != null) {
                write(waiting);
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw InputException.writing(file, e);
        } finally {
            writer.dispose();
        }
    }
}
