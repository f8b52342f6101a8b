package org.voxtouch.vision.pipeline.stereo.kernel;

/** Picks the kernel. The vector one is not touched unless its module is there. */
final class Kernels {
    static final Kernel SCALAR = new ScalarKernel();
    static final Kernel PACKED = new PackedKernel();
    static final Kernel FASTEST = pick();

    private Kernels() {}

    private static Kernel pick() {
        if (!hasVectors() || "scalar".equals(System.getProperty("voxtouch.kernel"))) {
            return PACKED;
        }
        return VectorKernel.isFast() ? VectorKernel.create() : PACKED;
    }

    private static boolean hasVectors() {
        try {
            Kernels.class
                    .getModule()
                    .addReads(Class.forName("jdk.incubator.vector.ByteVector", false, Kernels.class.getClassLoader())
                            .getModule());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
