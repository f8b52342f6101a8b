package org.voxtouch.demo.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.remote.OscListener;
import org.voxtouch.vision.input.Notices;
import picocli.CommandLine.Option;

/** The option that lets another program put objects into a run. */
final class ListenFlag {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?(\\d{1,5})");

    @Option(
            names = "--osc-listen",
            paramLabel = "[HOST:]PORT",
            description =
                    "Let another program add, move and remove objects by OSC; on loopback unless a host is given.")
    private @Nullable String address;

    /** Null if it was not asked for. */
    @Nullable
    OscListener open(Subcommand command, Notices notices) {
        if (address == null) {
            return null;
        }
        Matcher parts = ADDRESS.matcher(address);
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        command.require(
                port >= 1 && port <= 0xffff, "--osc-listen needs a port from 1 to 65535, like 9001 or 0.0.0.0:9001");
        return OscListener.open(parts.group(1) == null ? LOOPBACK : parts.group(1), port, notices);
    }
}
