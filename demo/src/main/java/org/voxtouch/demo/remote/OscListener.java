package org.voxtouch.demo.remote;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.voxtouch.demo.game.Game;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Listens for OSC over UDP, and gives a game the objects that it is told of. It never answers. */
public final class OscListener implements AutoCloseable {
    private static final int LARGEST_PACKET_BYTES = 65_535;

    /** Room for a burst while all cores are busy. The system may grant less. */
    private static final int QUEUE_BYTES = 4 << 20;

    private final DatagramSocket socket;
    private final Notices notices;
    private final Inbox inbox;
    private final RemoteProps props;
    private final Thread thread = new Thread(this::listen, "voxtouch-osc");

    private OscListener(DatagramSocket socket, Notices notices) {
        this.socket = socket;
        this.notices = notices;
        inbox = new Inbox(notices);
        props = new RemoteProps(inbox);
    }

    /**
     * Starts to listen.
     *
     * @throws InputException if the port is in use, or the host is not this computer
     */
    public static OscListener open(String host, int port, Notices notices) {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new InputException("The host " + Node.quote(host)
                    + " of --osc-listen is not known. Give an address of this computer, or the port alone.");
        }
        try {
            DatagramSocket socket = new DatagramSocket(address);
            socket.setReceiveBufferSize(QUEUE_BYTES);
            OscListener listener = new OscListener(socket, notices);
            listener.thread.setDaemon(true);
            listener.thread.start();
            notices.note("Listening for OSC on " + host + ":" + port + ".");
            return listener;
        } catch (SocketException e) {
            throw new InputException(
                    "OSC cannot be heard on " + host + ":" + port + " (" + e.getMessage()
                            + "). Give --osc-listen a port that no other program has, and no host but this computer.",
                    e);
        }
    }

    private void listen() {
        long start = System.nanoTime();
        byte[] bytes = new byte[LARGEST_PACKET_BYTES];
        DatagramPacket packet = new DatagramPacket(bytes, bytes.length);
        try {
            while (true) {
                packet.setLength(bytes.length);
                socket.receive(packet);
                inbox.receive(ByteBuffer.wrap(bytes, 0, packet.getLength()), (System.nanoTime() - start) / 1e9);
            }
        } catch (IOException e) {
            if (!socket.isClosed()) {
                notices.warn("OSC in has stopped (" + e.getMessage() + "). The run goes on.");
            }
        }
    }

    /** Adds, moves and removes the game's props. Call it on the game's thread, just before each frame. */
    public void update(Game game) {
        props.update(game);
    }

    /** How many messages were accepted, and how much was ignored and why, by their keys in the report. */
    public Map<String, Long> counts() {
        return inbox.counts();
    }

    /** Returns once the port is free. */
    @Override
    public void close() {
        socket.close();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
