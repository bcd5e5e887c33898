package org.lcdsmith.ui.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ui.live.LiveDesign;

/** Makes a name a link to its declaration, for Ctrl+click and F3. */
public final class DefinitionDetector extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        int offset = region.getOffset();
        Optional<IHyperlink> link = LiveDesign.of(viewer)
                .flatMap(design -> design.current()
                        .flatMap(analysis -> Navigation.definition(analysis, offset)
                                .flatMap(target -> Navigation.references(analysis, offset).stream()
                                        .filter(span -> span.touches(offset))
                                        .findFirst()
                                        .map(source -> new Link(design, source, target)))));
        return link.isPresent() ? new IHyperlink[] {link.get()} : null;
    }

    private record Link(LiveDesign design, Span source, Span target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(source.offset(), source.length());
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            design.edits().select(target);
        }
    }
}
