package org.voxtouch.demo.cli;

import java.util.concurrent.ExecutionException;
import org.voxtouch.demo.output.Report;
import org.voxtouch.demo.session.Pictures;
import org.voxtouch.demo.session.Session;

/** Runs a session beside the main thread, which OpenGL needs for itself. */
final class SessionThread implements AutoCloseable {
    final Pictures pictures;

    private final Session session;
    private final java.util.concurrent.FutureTask<Report> task;
    private final Thread thread;

    SessionThread(Session session, Pictures pictures) {
        this.session = session;
        this.pictures = pictures;
        task = new java.util.concurrent.FutureTask<>(() -> session.run(pictures));
        thread = new Thread(task, "voxtouch-session");
        Interrupt.listen(session.playback::stop);
        thread.start();
    }

    /** Waits for the session to end by itself. */
    Report await() throws InterruptedException {
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    Report stop() throws InterruptedException {
        close();
        return await();
    }

    @Override
    public void close() throws InterruptedException {
        session.playback.stop();
        pictures.close();
        thread.join();
    }
}
