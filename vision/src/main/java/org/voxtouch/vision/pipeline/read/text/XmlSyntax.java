package org.voxtouch.vision.pipeline.read.text;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** XML as OpenCV writes it: an element is a map of its children, or its text. A DOCTYPE, and so any entity, is refused. */
final class XmlSyntax extends DefaultHandler {
    private final TreeBuilder tree;
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;

    /** Whether the innermost element has had no child so far. */
    private boolean leaf;

    private XmlSyntax(TreeBuilder tree) {
        this.tree = tree;
    }

    static void parse(String text, TreeBuilder tree) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            // The text is decoded already, and a declaration is only allowed at the very start.
            String body = text.replaceFirst("<\\?xml[^>\n]*+>", "");
            factory.newSAXParser().parse(new InputSource(new StringReader(body)), new XmlSyntax(tree));
        } catch (SAXException | IOException e) {
            String cause = text.contains("<!DOCTYPE")
                    ? "a DOCTYPE is not allowed here"
                    : "this is not valid XML: " + e.getMessage();
            throw tree.error(e instanceof SAXParseException at ? at.getLineNumber() : 1, cause);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's own parser has these features", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        if (leaf) {
            tree.start(Node.Kind.MAP, line());
        }
        tree.key(name, line());
        text.setLength(0);
        leaf = true;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        if (leaf) {
            tree.scalar(text.toString().strip(), line());
        } else {
            tree.end();
        }
        leaf = false;
    }

    private int line() {
        return locator == null ? 1 : locator.getLineNumber();
    }
}
