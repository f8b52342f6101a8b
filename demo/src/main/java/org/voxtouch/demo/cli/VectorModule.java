package org.voxtouch.demo.cli;

/**
 * Brings in the Vector API. With --add-modules the JVM prints a warning at every start that nothing can turn off, and a
 * jar's manifest cannot name a module. So it is loaded the way that the JDK loads an agent's modules, for which the
 * manifest grants access. If a later JDK drops that, stereo warns and names the flag.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the module is there now. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
