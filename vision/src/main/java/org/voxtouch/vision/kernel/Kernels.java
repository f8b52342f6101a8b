package org.voxtouch.vision.kernel;

import java.util.Optional;

/** Picks the kernel. The vector one is loaded by name, so that nothing here needs its module. */
final class Kernels {
    static final Kernel FASTEST = pick();

    private Kernels() {}

    private static Kernel pick() {
        Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (vectors.isEmpty() || "scalar".equals(System.getProperty("voxtouch.kernel"))) {
            return new ScalarKernel();
        }
        return VectorKernel.isFast() ? VectorKernel.create() : new ScalarKernel();
    }
}
