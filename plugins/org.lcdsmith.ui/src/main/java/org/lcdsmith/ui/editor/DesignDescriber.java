package org.lcdsmith.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.dsl.file.DesignText;

/** Has Eclipse read a design in the encoding that the command line would, whatever the workspace's default. */
public final class DesignDescriber implements ITextContentDescriber {
    /** The longest byte-order mark. */
    private static final int HEAD = 4;

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null) {
            return VALID;
        }
        DesignText head = DesignText.decode(contents.readNBytes(HEAD));
        String charset = head.charset().name();
        if (head.byteOrderMark()) {
            switch (charset) {
                case "UTF-8" ->
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
                case "UTF-16LE" ->
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_16LE);
                case "UTF-16BE" ->
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_16BE);
                // Eclipse knows no mark for UTF-32, but the JDK has charsets that read and write one.
                default -> description.setProperty(IContentDescription.CHARSET, "X-" + charset + "-BOM");
            }
        } else if (!head.charset().equals(StandardCharsets.UTF_8)) {
            description.setProperty(IContentDescription.CHARSET, charset);
        }
        return VALID;
    }

    /**
     * Eclipse asks this when it saves, and does not say for which file. The open buffer with this text knows what it
     * was read as; with no answer from here, the content type's UTF-8 applies.
     */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) throws IOException {
        if (description != null && description.isRequested(IContentDescription.CHARSET)) {
            StringWriter text = new StringWriter();
            contents.transferTo(text);
            for (IFileBuffer open : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
                if (open instanceof ITextFileBuffer buffer
                        && buffer.isDirty()
                        && isUnicode(buffer.getEncoding())
                        && buffer.getDocument().get().equals(text.toString())) {
                    description.setProperty(IContentDescription.CHARSET, buffer.getEncoding());
                    break;
                }
            }
        }
        return VALID;
    }

    private static boolean isUnicode(@Nullable String encoding) {
        return encoding != null && encoding.contains("UTF-");
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
