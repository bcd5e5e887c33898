package org.lcdsmith.ui.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.ide.outline.Outline;

/**
 * An entry of the outline that stays equal to itself while the text changes, so that the tree keeps its state.
 *
 * @param path the kinds and names from the root down
 */
record Node(String path, Outline.Entry entry, List<Node> children) {
    static List<Node> of(String parent, List<Outline.Entry> entries) {
        Map<String, Integer> seen = new HashMap<>();
        List<Node> nodes = new ArrayList<>();
        for (Outline.Entry entry : entries) {
            String name = parent + "/" + entry.kind() + " " + entry.name();
            String path = name + " " + seen.merge(name, 1, Integer::sum);
            nodes.add(new Node(path, entry, of(path, entry.children())));
        }
        return nodes;
    }

    Stream<Node> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Node::withDescendants));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node node && path.equals(node.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
