package org.lcdsmith.dsl.analysis;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lcdsmith.compiler.diagnostic.Diagnostic;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.dsl.syntax.Problem;

/** Finds the text that a compiler's diagnostic is about. */
final class Locations {
    private Locations() {}

    static Problem problemOf(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        INode node = nodeOf(place);
        int offset = node.getOffset();
        int length = node.getLength();
        if (place.character() != Place.ANY) {
            // A character that is written decomposed is not found, and the whole string is marked.
            String literal = node.getRootNode().getText().substring(offset, offset + length);
            String character = Character.toString(place.character());
            String escape = character
                    .chars()
                    .mapToObj(unit -> String.format(Locale.ROOT, "\\\\u(?i:%04X)", unit))
                    .collect(Collectors.joining());
            Matcher found =
                    Pattern.compile(Pattern.quote(character) + "|" + escape).matcher(literal);
            if (found.find()) {
                offset += found.start();
                length = found.group().length();
            }
        }
        return new Problem(
                diagnostic.code(), offset, length, diagnostic.message(), diagnostic.help(), diagnostic.suggestion());
    }

    private static INode nodeOf(Place place) {
        EStructuralFeature feature = place.feature();
        List<INode> nodes = feature == null ? List.of() : NodeModelUtils.findNodesForFeature(place.element(), feature);
        return nodes.isEmpty() ? NodeModelUtils.getNode(place.element()) : nodes.get(Math.max(0, place.index()));
    }
}
