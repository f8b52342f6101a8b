package org.voxtouch.solids.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.joml.Vector3dc;

/** A mesh bounds no solid. The message says what is wrong and where, to follow the mesh's name. */
public final class DefectException extends Exception {
    private static final long serialVersionUID = 1;

    DefectException(String fault, Vector3dc place) {
        super(DoubleStream.of(place.x(), place.y(), place.z())
                .mapToObj(value -> new BigDecimal(value, new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(", ", fault + " (", ")")));
    }
}
