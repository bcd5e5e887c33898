package org.lcdsmith.ui.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.outline.Outline;
import org.lcdsmith.ui.live.DesignListener;
import org.lcdsmith.ui.live.Droppable;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.widgets.BitmapIcon;
import org.lcdsmith.ui.widgets.Delayed;
import org.lcdsmith.ui.widgets.Images;

/** The declarations as a tree that follows the caret. Glyphs and fields can be dragged from it onto the preview. */
final class OutlinePage extends ContentOutlinePage {
    private final LiveDesign design;
    private List<Node> roots = List.of();
    private Optional<Analysis> shown = Optional.empty();
    private boolean following;

    OutlinePage(LiveDesign design) {
        this.design = design;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        Images<BitmapIcon> images = Images.ofGlyphs(tree.getTree());
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineLabels(images)));
        tree.setInput(design);
        Delayed refresh =
                new Delayed(tree.getTree(), () -> design.current().ifPresent(analysis -> refresh(analysis, images)));
        DesignListener listener = new DesignListener() {
            @Override
            public void caretMoved(Analysis analysis, Caret caret) {
                refresh.request();
            }
        };
        design.addListener(listener);
        tree.getTree().addDisposeListener(event -> design.removeListener(listener));
        Droppable.offer(
                tree.getTree(),
                () -> chosen().filter(entry -> entry.kind() == Outline.Kind.GLYPH || entry.kind() == Outline.Kind.FIELD)
                        .map(entry -> Droppable.named(entry.name())));
    }

    /** Pressing on a glyph to drag it must not take the preview away from the screen that it is meant for. */
    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!following && shown.map(Analysis::text).equals(Optional.of(design.text()))) {
            chosen().ifPresent(entry -> {
                design.edits().select(entry.label());
                if (entry.kind() == Outline.Kind.GLYPH || entry.kind() == Outline.Kind.FIELD) {
                    design.keepScreen();
                }
            });
        }
    }

    private Optional<Outline.Entry> chosen() {
        return getTreeViewer().getStructuredSelection().getFirstElement() instanceof Node node
                ? Optional.of(node.entry())
                : Optional.empty();
    }

    private void refresh(Analysis analysis, Images<BitmapIcon> images) {
        following = true;
        if (shown.filter(known -> known == analysis).isEmpty()) {
            shown = Optional.of(analysis);
            roots = Node.of("", Outline.of(analysis));
            getTreeViewer().refresh();
            images.keep(roots.stream()
                    .flatMap(Node::withDescendants)
                    .flatMap(node -> node.entry().picture().stream())
                    .map(BitmapIcon::small)
                    .collect(Collectors.toSet()));
        }
        int caret = design.caret();
        if (chosen().filter(entry -> entry.whole().touches(caret)).isEmpty()) {
            getTreeViewer()
                    .setSelection(
                            new StructuredSelection(roots.stream()
                                    .filter(node -> node.entry().whole().touches(caret))
                                    .limit(1)
                                    .toList()),
                            true);
        }
        following = false;
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return roots.toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((Node) parent).children().toArray();
        }

        @Override
        public @Nullable Object getParent(Object child) {
            return null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return !((Node) parent).children().isEmpty();
        }
    }
}
