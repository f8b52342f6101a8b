package org.voxtouch.vision.pipeline.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a NumPy .npy array, which tells how to read the values after it. The header is a Python literal, and is
 * only matched as text: nothing in it is evaluated.
 *
 * @param kind f, i, u or b for numbers, U or S for text, O for pickled objects; ? for any other
 * @param width of one value, in bytes
 * @param byColumns whether the first index runs fastest, as in Fortran
 */
public record NumpyArray(char kind, int width, ByteOrder order, boolean byColumns, List<Long> shape) {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int MAX_HEADER_BYTES = 10_000;
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*+'([<>|=])(\\w)(\\d{0,4})'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*+\\(((?:\\d{1,12}+L?+[, ]*+){0,32}+)\\)");

    public static boolean matches(byte[] start) {
        return start.length >= MAGIC.length && Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** Reads up to the first value. */
    public static NumpyArray readHeader(InputStream in) throws IOException {
        byte[] start = exactly(in, MAGIC.length + 2);
        ByteBuffer length = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
        length.put(exactly(in, start[MAGIC.length] == 1 ? 2 : 4));
        if (!matches(start) || length.getInt(0) < 0 || length.getInt(0) > MAX_HEADER_BYTES) {
            throw new IOException("an array has no valid header");
        }
        String header = new String(exactly(in, length.getInt(0)), StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!shape.find()) {
            throw new IOException("an array has no valid shape");
        }
        List<Long> sides = Pattern.compile("\\d++")
                .matcher(shape.group(1))
                .results()
                .map(side -> Long.valueOf(side.group()))
                .toList();
        if (!type.find()) {
            return new NumpyArray('?', 0, ByteOrder.LITTLE_ENDIAN, false, sides);
        }
        char kind = type.group(2).charAt(0);
        return new NumpyArray(
                kind,
                Integer.parseInt("0" + type.group(3)) * (kind == 'U' ? 4 : 1),
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                header.matches("(?s).*'fortran_order':\\s*+True.*"),
                sides);
    }

    private static byte[] exactly(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new IOException("it is cut short");
        }
        return bytes;
    }

    /** How many values it has; as a double, since a header may claim any number. */
    public double count() {
        return shape.stream().mapToDouble(side -> side).reduce(1, (a, b) -> a * b);
    }

    public boolean holdsNumbers() {
        return "fiub".indexOf(kind) >= 0 && Integer.bitCount(width) == 1 && width <= 8 && (kind != 'f' || width > 1);
    }

    /** Reads all the values, whose {@link #count} must have been checked. */
    public ByteBuffer readValues(InputStream in) throws IOException {
        return ByteBuffer.wrap(exactly(in, ((int) count()) * width)).order(order);
    }

    /** The number at a place in the stored order. */
    public double number(ByteBuffer values, int index) {
        int at = index * width;
        if (kind == 'f') {
            return width == 8 ? values.getDouble(at) : width == 4 ? values.getFloat(at) : half(values.getShort(at));
        }
        long whole = width == 8
                ? values.getLong(at)
                : width == 4 ? values.getInt(at) : width == 2 ? values.getShort(at) : values.get(at);
        long mask = kind == 'i' || width == 8 ? -1 : (1L << (8 * width)) - 1;
        long value = whole & mask;
        return (double) value;
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        double size = Math.scalb((bits & 0x3ff) + (exponent > 0 ? 1024.0 : 0), Math.max(1, exponent) - 25);
        return exponent == 0x1f ? Double.NaN : bits < 0 ? -size : size;
    }

    /** How many places one step along an axis moves in the stored order. */
    public int stride(int axis) {
        List<Long> faster = byColumns ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size());
        return (int) faster.stream().mapToLong(side -> side).reduce(1, (a, b) -> a * b);
    }
}
