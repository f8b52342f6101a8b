package org.voxtouch.vision.pipeline.read.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML, and OpenCV's dialect of it. Only the parser's events are read: tags are ignored and no object is built. */
final class YamlSyntax {
    /** OpenCV's "%YAML:1.0" is no valid directive, and it starts a new document each time that it appends. */
    private static final Pattern MARKERS = Pattern.compile("(?m)^(\\h*+%YAML.*+|---\\h*+|\\.\\.\\.\\h*+)$");

    private final TreeBuilder tree;
    private final Map<String, Node> anchors = new HashMap<>();
    private final Deque<String> openAnchors = new ArrayDeque<>();

    private YamlSyntax(TreeBuilder tree) {
        this.tree = tree;
    }

    static void parse(String text, TreeBuilder tree) {
        String plain = MARKERS.matcher(text).replaceAll("").replace("\t", "    ");
        YamlSyntax syntax = new YamlSyntax(tree);
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(4 * TextFiles.MAX_DOCUMENT_BYTES)
                    .setBufferSize(1 << 16)
                    .build();
            new ParserImpl(settings, new StreamReader(settings, plain)).forEachRemaining(syntax::accept);
        } catch (MarkedYamlEngineException e) {
            int line = line(e.getProblemMark());
            boolean tabbed =
                    text.lines().skip(Math.max(0, line - 2)).limit(2).anyMatch(near -> near.matches(" *+\t.*"));
            throw tree.error(
                    line,
                    "this is not valid YAML: "
                            + (tabbed
                                    ? "a line is indented with a tab, where the others have spaces"
                                    : e.getProblem()));
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw tree.error(1, "this is not valid YAML: " + e.getMessage());
        }
    }

    private void accept(Event event) {
        int line = line(event.getStartMark());
        if (event instanceof ScalarEvent scalar) {
            if (tree.awaitsKey()) {
                tree.key(scalar.getValue(), line);
            } else {
                anchors.put(anchor(scalar), tree.scalar(scalar.getValue(), line));
            }
        } else if (event instanceof CollectionStartEvent start) {
            tree.start(start instanceof MappingStartEvent ? Node.Kind.MAP : Node.Kind.LIST, line);
            openAnchors.push(anchor(start));
        } else if (event instanceof CollectionEndEvent) {
            anchors.put(openAnchors.pop(), tree.end());
        } else if (event instanceof AliasEvent alias) {
            Node earlier = anchors.get(anchor(alias));
            if (earlier == null) {
                throw tree.error(line, "the alias " + Node.quote(anchor(alias)) + " refers to nothing before it");
            }
            tree.repeat(earlier, line);
        }
    }

    private static String anchor(NodeEvent event) {
        return event.getAnchor().map(anchor -> anchor.getValue()).orElse("");
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(1);
    }
}
