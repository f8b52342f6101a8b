package org.voxtouch.pose;

import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteTensorByteSize;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.TfLiteTensorData;
import static org.bytedeco.tensorflowlite.global.tensorflowlite.kTfLiteOk;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.presets.javacpp;
import org.bytedeco.tensorflowlite.BuiltinOpResolver;
import org.bytedeco.tensorflowlite.FlatBufferModel;
import org.bytedeco.tensorflowlite.Interpreter;
import org.bytedeco.tensorflowlite.InterpreterBuilder;
import org.bytedeco.tensorflowlite.TfLiteTensor;
import org.bytedeco.tensorflowlite.global.tensorflowlite;

/** A TensorFlow Lite network with one input, run on the caller's thread. Its buffers are native, and die with it. */
final class Network implements AutoCloseable {
    /** The linker's name of tflite::logging_internal::MinimalLogger::minimum_log_severity_. */
    private static final String LOG_LEVEL = "_ZN6tflite16logging_internal13MinimalLogger21minimum_log_severity_E";

    private static final int ERRORS_ONLY = 3;

    /** The model reads its weights in place. */
    private final BytePointer weights;

    private final FlatBufferModel model;
    private final BuiltinOpResolver operators;
    private final Interpreter interpreter;
    private final FloatBuffer input;
    private boolean closed;

    Network(byte[] flatBuffer) {
        loadQuietly();
        weights = new BytePointer(flatBuffer);
        model = FlatBufferModel.BuildFromBuffer(weights, flatBuffer.length);
        // The C interface would run without XNNPACK, five times slower.
        operators = new BuiltinOpResolver();
        interpreter = new Interpreter((Pointer) null);
        try (InterpreterBuilder builder = new InterpreterBuilder(model, operators)) {
            if (builder.apply(interpreter, 1) != kTfLiteOk || interpreter.AllocateTensors() != kTfLiteOk) {
                throw new IllegalStateException("TensorFlow Lite refuses the person model's weights");
            }
        }
        input = floats(interpreter.input_tensor(0));
    }

    /** The library announces itself on standard error, and its Java binding has no call to stop that. */
    private static void loadQuietly() {
        // On Windows only this brings VCRUNTIME140_THREADS.dll.
        Loader.load(javacpp.class);
        String library = Loader.load(tensorflowlite.class);
        try {
            if (library != null) {
                Loader.loadGlobal(library);
            }
        } catch (UnsatisfiedLinkError pathWithAnAccent) {
            // The library itself is loaded, and will only be talkative.
            return;
        }
        Pointer level = Loader.addressof(LOG_LEVEL);
        if (level != null) {
            new IntPointer(level).put(ERRORS_ONLY);
        }
    }

    /** A view of an output, which each run fills anew. */
    FloatBuffer output(int index) {
        return floats(interpreter.output_tensor(index));
    }

    void run(float[] values) {
        if (closed) {
            throw new IllegalStateException("The person model is closed");
        }
        input.put(0, values);
        if (interpreter.Invoke() != kTfLiteOk) {
            throw new IllegalStateException("TensorFlow Lite could not run the person model");
        }
    }

    static float sigmoid(float logit) {
        return (float) (1 / (1 + StrictMath.exp(-logit)));
    }

    private static FloatBuffer floats(TfLiteTensor tensor) {
        return new FloatPointer(TfLiteTensorData(tensor))
                .capacity(TfLiteTensorByteSize(tensor) / Float.BYTES)
                .asBuffer();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            interpreter.close();
            operators.close();
            model.close();
            weights.close();
        }
    }
}
