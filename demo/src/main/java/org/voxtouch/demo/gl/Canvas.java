package org.voxtouch.demo.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.voxtouch.vision.image.RgbImage;

/** An anti-aliased picture to draw into. */
public final class Canvas {
    private static final int SAMPLES = 4;

    private final int sampled = glGenFramebuffers();
    private final int resolved = glGenFramebuffers();
    private final int[] buffers = {glGenRenderbuffers(), glGenRenderbuffers(), glGenRenderbuffers()};
    private int width;
    private int height;

    public Canvas(int width, int height) {
        resize(width, height);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public void resize(int newWidth, int newHeight) {
        if (newWidth == width && newHeight == height) {
            return;
        }
        width = newWidth;
        height = newHeight;
        int samples = Math.min(SAMPLES, glGetInteger(GL_MAX_SAMPLES));
        attach(sampled, buffers[0], samples, GL_RGBA8, GL_COLOR_ATTACHMENT0);
        attach(sampled, buffers[1], samples, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
        attach(resolved, buffers[2], 0, GL_RGBA8, GL_COLOR_ATTACHMENT0);
    }

    private void attach(int framebuffer, int buffer, int samples, int format, int attachment) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }

    /** Clears it, and sends all drawing here. */
    public void begin() {
        glBindFramebuffer(GL_FRAMEBUFFER, sampled);
        glViewport(0, 0, width, height);
        glClearColor(0.06f, 0.07f, 0.11f, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }

    private void copy(int from, int to) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }

    /** In two steps, as samples can only be resolved into the very same format. */
    void copyToWindow() {
        copy(sampled, resolved);
        copy(resolved, 0);
    }

    public RgbImage read() {
        copy(sampled, resolved);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
        RgbImage image = new RgbImage(width, height);
        ByteBuffer pixels = MemoryUtil.memAlloc(image.bytes().length);
        try {
            glPixelStorei(GL_PACK_ALIGNMENT, 1);
            glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
            for (int y = height - 1; y >= 0; y--) {
                pixels.get(image.bytes(), 3 * y * width, 3 * width);
            }
        } finally {
            MemoryUtil.memFree(pixels);
        }
        Display.checkErrors();
        return image;
    }
}
