package org.voxtouch.vision.pipeline.read.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;

/** JSON, with the comments, trailing commas and loose quoting that people write by hand. */
final class JsonSyntax {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonSyntax() {}

    static void parse(String text, TreeBuilder tree) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                int line = parser.currentTokenLocation().getLineNr();
                switch (token) {
                    case START_OBJECT -> tree.start(Node.Kind.MAP, line);
                    case START_ARRAY -> tree.start(Node.Kind.LIST, line);
                    case END_OBJECT, END_ARRAY -> tree.end();
                    case FIELD_NAME -> tree.key(parser.getText(), line);
                    case VALUE_NULL -> tree.nothing(line);
                    default -> tree.scalar(parser.getText(), line);
                }
            }
        } catch (JsonProcessingException e) {
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceAll("(?s) ?\\((start marker|for \\w+ starting) at .*|: enable `.*|, from `.*", "");
            throw tree.error(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(), "this is not valid JSON: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException("reading a string cannot fail", e);
        }
    }
}
