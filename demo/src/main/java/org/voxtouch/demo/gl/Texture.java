package org.voxtouch.demo.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** An image on the graphics card. Its first row is the top one. */
public final class Texture {
    private final int name = glGenTextures();

    public Texture() {
        setColors(1, 1, new int[1]);
    }

    /** From 0xRRGGBB values. */
    public Texture setColors(int width, int height, int[] rgb) {
        bind(0);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, width, height, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, rgb);
        setSampling(GL_LINEAR, GL_LINEAR);
        return this;
    }

    /** From a direct buffer of red, green, blue and alpha bytes. */
    public void setRgba(int width, int height, ByteBuffer pixels) {
        bind(0);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        setSampling(GL_LINEAR, GL_LINEAR);
    }

    /** One byte a pixel. */
    public void setBytes(int width, int height, byte[] values) {
        ByteBuffer buffer = MemoryUtil.memAlloc(values.length).put(0, values);
        bind(0);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, width, height, 0, GL_RED, GL_UNSIGNED_BYTE, buffer);
        MemoryUtil.memFree(buffer);
        setSampling(GL_LINEAR, GL_LINEAR);
    }

    /** Keeps it smooth when it is drawn much smaller. */
    public void makeMipmaps() {
        bind(0);
        glGenerateMipmap(GL_TEXTURE_2D);
        setSampling(GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    }

    static void setSampling(int whenSmaller, int whenLarger) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, whenSmaller);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, whenLarger);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    }

    public void bind(int unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, name);
    }
}
