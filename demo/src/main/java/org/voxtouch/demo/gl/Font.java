package org.voxtouch.demo.gl;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBTTBakedChar;
import org.lwjgl.stb.STBTruetype;

/** The Latin-1 letters of Roboto, baked once into a texture. */
final class Font {
    static final int ATLAS = 1024;
    static final float HEIGHT = 56;

    private static final int FIRST = ' ';
    private static final int COUNT = 256 - FIRST;

    final Texture texture = new Texture();
    private final STBTTBakedChar.Buffer glyphs = STBTTBakedChar.create(COUNT);

    Font() {
        byte[] file = Resources.bytes("/com/formdev/flatlaf/fonts/roboto/Roboto-Medium.ttf");
        ByteBuffer atlas = BufferUtils.createByteBuffer(ATLAS * ATLAS);
        STBTruetype.stbtt_BakeFontBitmap(
                BufferUtils.createByteBuffer(file.length).put(0, file), HEIGHT, atlas, ATLAS, ATLAS, FIRST, glyphs);
        byte[] pixels = new byte[ATLAS * ATLAS];
        atlas.get(pixels);
        texture.setBytes(ATLAS, ATLAS, pixels);
        texture.makeMipmaps();
    }

    STBTTBakedChar glyph(char letter) {
        return glyphs.get((letter >= FIRST && letter < FIRST + COUNT ? letter : '?') - FIRST);
    }
}
