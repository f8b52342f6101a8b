package org.voxtouch.demo.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.lwjgl.system.MemoryUtil;

/** Vertices of floats, and optionally floats for each instance. Attributes are numbered in the order of their sizes. */
public final class Geometry {
    private final int array = glGenVertexArrays();
    private final int vertices = glGenBuffers();
    private final int instances = glGenBuffers();
    private final int vertexFloats;
    private final int instanceFloats;
    private int vertexCount;
    private int instanceCount = 1;

    public Geometry(int[] vertexSizes, int... instanceSizes) {
        glBindVertexArray(array);
        vertexFloats = describe(vertices, 0, vertexSizes, 0);
        instanceFloats = describe(instances, vertexSizes.length, instanceSizes, 1);
    }

    private static int describe(int buffer, int firstAttribute, int[] sizes, int divisor) {
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        int floats = Arrays.stream(sizes).sum();
        long offset = 0;
        for (int i = 0; i < sizes.length; offset += sizes[i++]) {
            glEnableVertexAttribArray(firstAttribute + i);
            glVertexAttribPointer(
                    firstAttribute + i, sizes[i], GL_FLOAT, false, Float.BYTES * floats, Float.BYTES * offset);
            glVertexAttribDivisor(firstAttribute + i, divisor);
        }
        return floats;
    }

    public Geometry setVertices(float[] data, int count) {
        vertexCount = count;
        upload(vertices, data, count * vertexFloats);
        return this;
    }

    public void setInstances(float[] data, int count) {
        instanceCount = count;
        upload(instances, data, count * instanceFloats);
    }

    private static void upload(int buffer, float[] data, int floats) {
        FloatBuffer copy =
                MemoryUtil.memAllocFloat(floats + 1).put(data, 0, floats).flip();
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, copy, GL_STREAM_DRAW);
        MemoryUtil.memFree(copy.clear());
    }

    public void draw(int primitive) {
        if (vertexCount > 0 && instanceCount > 0) {
            glBindVertexArray(array);
            glDrawArraysInstanced(primitive, 0, vertexCount, instanceCount);
        }
    }
}
