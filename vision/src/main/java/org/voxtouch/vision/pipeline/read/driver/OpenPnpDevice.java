package org.voxtouch.vision.pipeline.read.driver;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamException;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;
import org.voxtouch.vision.input.Notices;

/** One camera, as webcam-capture sees it. */
public final class OpenPnpDevice implements WebcamDevice, WebcamDevice.BufferAccess {
    private final OpenpnpCaptureLibrary library;
    private final String name;
    private final String id;
    private final List<Format> formats;
    private Dimension size = new Dimension(640, 480);
    private StreamRequest request;
    private @Nullable NativeStream stream;

    OpenPnpDevice(OpenpnpCaptureLibrary library, String name, String id, List<Format> formats) {
        this.library = library;
        this.name = name;
        this.id = id;
        this.formats = formats;
        request = new StreamRequest(name, true, Notices.STANDARD_ERROR);
    }

    /** Takes effect when the camera is next opened. */
    public synchronized void setRequest(StreamRequest request) {
        this.request = request;
    }

    /** The same for as long as the camera stays in the same USB port. */
    public String id() {
        return id;
    }

    public List<Format> formats() {
        return formats;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Dimension[] getResolutions() {
        return formats.stream()
                .filter(Format::isDecodable)
                .map(format -> new Dimension(format.width(), format.height()))
                .distinct()
                .toArray(Dimension[]::new);
    }

    @Override
    public synchronized Dimension getResolution() {
        return size;
    }

    @Override
    public synchronized void setResolution(Dimension size) {
        this.size = size;
    }

    @Override
    public synchronized void open() {
        if (stream == null) {
            stream = new NativeStream(library, id, size.width, size.height, request);
        }
    }

    @Override
    public synchronized boolean isOpen() {
        return stream != null;
    }

    @Override
    public synchronized ByteBuffer getImageBytes() {
        if (stream == null) {
            throw new WebcamException("it is closed");
        }
        return stream.grab();
    }

    @Override
    public synchronized void getImageBytes(ByteBuffer target) {
        target.put(getImageBytes());
    }

    @Override
    public synchronized BufferedImage getImage() {
        byte[] rgb = new byte[3 * size.width * size.height];
        getImageBytes(ByteBuffer.wrap(rgb));
        BufferedImage image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_3BYTE_BGR);
        image.getRaster().setDataElements(0, 0, size.width, size.height, rgb);
        return image;
    }

    @Override
    public synchronized void close() {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }

    @Override
    public void dispose() {
        close();
    }
}
