package org.voxtouch.demo.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.FloatBuffer;
import java.nio.ShortBuffer;

/** Triangles by 16-bit indices, with a buffer of floats for each attribute. Those are numbered in the order of their sizes. */
public final class IndexedGeometry {
    private final int array = glGenVertexArrays();
    private final int[] buffers;
    private int indexCount;

    public IndexedGeometry(int... sizes) {
        buffers = new int[sizes.length];
        glGenBuffers(buffers);
        glBindVertexArray(array);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        for (int i = 0; i < sizes.length; i++) {
            glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
            glEnableVertexAttribArray(i);
            glVertexAttribPointer(i, sizes[i], GL_FLOAT, false, 0, 0);
        }
    }

    /** From direct buffers. */
    public void set(ShortBuffer indices, FloatBuffer... attributes) {
        indexCount = indices.remaining();
        glBindVertexArray(array);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STREAM_DRAW);
        for (int i = 0; i < buffers.length; i++) {
            glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
            glBufferData(GL_ARRAY_BUFFER, attributes[i], GL_STREAM_DRAW);
        }
    }

    public void draw() {
        if (indexCount > 0) {
            glBindVertexArray(array);
            glDrawElements(GL_TRIANGLES, indexCount, GL_UNSIGNED_SHORT, 0);
        }
    }
}
