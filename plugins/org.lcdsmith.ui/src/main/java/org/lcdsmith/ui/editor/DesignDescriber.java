package org.lcdsmith.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.dsl.analysis.Limits;
import org.lcdsmith.dsl.file.DesignText;

/** Has Eclipse read a design in the encoding that the command line would, whatever the workspace's default. */
public final class DesignDescriber implements ITextContentDescriber {
    /** A guess, but one that shows most legacy files rightly and saves their bytes as they were. */
    private static final String LEGACY = "windows-1252";

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null && description.isRequested(IContentDescription.CHARSET)) {
            byte[] bytes = contents.readNBytes(Limits.MOST_BYTES);
            describe(DesignText.decode(bytes), bytes.length < Limits.MOST_BYTES, description);
        }
        return VALID;
    }

    private static void describe(DesignText text, boolean whole, IContentDescription description) {
        String charset = text.encoding().charset().name();
        if (text.encoding().byteOrderMark()) {
            switch (charset) {
                case "UTF-8" ->
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
                case "UTF-16BE" ->
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_16BE);
                // Eclipse knows no mark for UTF-32, and outside the workspace it saves all UTF-16 as big-endian.
                // The JDK has charsets that read and write these marks.
                default -> description.setProperty(IContentDescription.CHARSET, "X-" + charset + "-BOM");
            }
        } else if (!text.encoding().charset().equals(StandardCharsets.UTF_8)) {
            description.setProperty(IContentDescription.CHARSET, charset);
        } else if (whole && text.problem().isPresent()) {
            description.setProperty(IContentDescription.CHARSET, LEGACY);
        }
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
            encodingOfUnsaved(text.toString())
                    .ifPresent(encoding -> description.setProperty(IContentDescription.CHARSET, encoding));
        }
        return VALID;
    }

    private static Optional<String> encodingOfUnsaved(String text) {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
                .flatMap(open -> open instanceof ITextFileBuffer buffer
                                && buffer.isDirty()
                                && buffer.getDocument().get().equals(text)
                        ? Stream.ofNullable(buffer.getEncoding())
                        : Stream.empty())
                .findFirst();
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
