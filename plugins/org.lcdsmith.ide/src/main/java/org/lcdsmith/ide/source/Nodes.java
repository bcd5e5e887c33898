package org.lcdsmith.ide.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.Setting;

/** Leads from the model to the text and back. Where the syntax is wrong, any feature of the model may be unset. */
public final class Nodes {
    private Nodes() {}

    /** Without the space and comments around it. */
    public static Span span(EObject element) {
        return span(NodeModelUtils.getNode(element));
    }

    public static Optional<Span> span(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .findFirst()
                .map(Nodes::span)
                .filter(span -> span.length() > 0);
    }

    private static Span span(INode node) {
        return new Span(node.getOffset(), node.getLength());
    }

    /** Where a design, glyph, field, choice or screen is named. A character's glyph is named by its string. */
    public static Optional<Span> name(EObject element) {
        if (element instanceof Glyph glyph && glyph.getCharacter() != null) {
            return span(glyph, Literals.GLYPH__CHARACTER);
        }
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        return name == null || element instanceof Setting || !element.eIsSet(name)
                ? Optional.empty()
                : span(element, name);
    }

    /** Its tokens, with one space for any space and comments between them. */
    public static String text(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
    }

    public static <T extends Declaration> List<T> declared(Analysis analysis, Class<T> kind) {
        return analysis.design().stream()
                .flatMap(design -> design.getDeclarations().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public static <T extends EObject> List<T> all(Analysis analysis, Class<T> kind) {
        return analysis.design()
                .map(design -> EcoreUtil2.getAllContentsOfType(design, kind))
                .orElse(List.of());
    }

    /** The element of a kind that a caret is in or at the end of. */
    public static <T extends EObject> Optional<T> at(Analysis analysis, int offset, Class<T> kind) {
        return analysis.design().stream()
                .flatMap(design -> IntStream.of(offset, offset - 1).mapToObj(at -> elementAt(design, at)))
                .flatMap(Optional::stream)
                .flatMap(element -> around(element, kind).stream())
                .filter(element -> span(element).touches(offset))
                .findFirst();
    }

    /** The element itself, or the nearest of a kind that contains it. */
    public static <T extends EObject> Optional<T> around(EObject element, Class<T> kind) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, kind));
    }

    /** A model that was recovered from broken text is the parse of another text. */
    public static boolean hasSyntaxErrors(Analysis analysis) {
        return analysis.design()
                .map(design -> ((XtextResource) design.eResource()).getParseResult())
                .map(parsed -> parsed.hasSyntaxErrors()
                        || !parsed.getRootNode().getText().equals(analysis.text()))
                .orElse(true);
    }

    private static Optional<EObject> elementAt(Design design, int offset) {
        ICompositeNode root = NodeModelUtils.getNode(design).getRootNode();
        ILeafNode leaf = offset < 0 || offset >= root.getTotalLength()
                ? null
                : NodeModelUtils.findLeafNodeAtOffset(root, offset);
        return leaf == null ? Optional.empty() : Optional.ofNullable(NodeModelUtils.findActualSemanticObjectFor(leaf));
    }
}
