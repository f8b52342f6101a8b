package org.voxtouch.demo.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;

/** Two shaders from the shaders folder, each with common.glsl before it. A uniform that they do not use is ignored. */
public final class Program {
    private final int name = glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();
    private final float[] matrix = new float[16];

    public Program(String vertexShader, String fragmentShader) {
        glAttachShader(name, compile(GL_VERTEX_SHADER, vertexShader));
        glAttachShader(name, compile(GL_FRAGMENT_SHADER, fragmentShader));
        glLinkProgram(name);
        if (glGetProgrami(name, GL_LINK_STATUS) == GL_FALSE) {
            throw new IllegalStateException(vertexShader + " and " + fragmentShader + ": " + glGetProgramInfoLog(name));
        }
    }

    private static int compile(int type, String file) {
        int shader = glCreateShader(type);
        glShaderSource(shader, "#version 330 core\n" + source("common.glsl") + "#line 1\n" + source(file));
        glCompileShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw new IllegalStateException(file + ": " + glGetShaderInfoLog(shader));
        }
        return shader;
    }

    private static String source(String file) {
        return new String(Resources.bytes("/org/voxtouch/demo/shaders/" + file), StandardCharsets.UTF_8);
    }

    public Program use() {
        glUseProgram(name);
        return this;
    }

    private int location(String uniform) {
        return locations.computeIfAbsent(uniform, key -> glGetUniformLocation(name, key));
    }

    public Program set(String uniform, boolean value) {
        return set(uniform, value ? 1 : 0);
    }

    public Program set(String uniform, int value) {
        glUniform1i(location(uniform), value);
        return this;
    }

    public Program set(String uniform, float value) {
        glUniform1f(location(uniform), value);
        return this;
    }

    public Program set(String uniform, float x, float y) {
        glUniform2f(location(uniform), x, y);
        return this;
    }

    public Program set(String uniform, Vector3fc value) {
        glUniform3f(location(uniform), value.x(), value.y(), value.z());
        return this;
    }

    public Program set(String uniform, float x, float y, float z, float w) {
        glUniform4f(location(uniform), x, y, z, w);
        return this;
    }

    public Program set(String uniform, Matrix4fc value) {
        glUniformMatrix4fv(location(uniform), false, value.get(matrix));
        return this;
    }

    public Program set(String uniform, Texture texture, int unit) {
        texture.bind(unit);
        return set(uniform, unit);
    }
}
