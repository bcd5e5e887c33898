package org.lcdsmith.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** Replaces files so that each is whole, old or new, whenever the process ends. */
public final class WholeFiles {
    private WholeFiles() {}

    /** Writes every file beside its place first, so that a full disk or a closed folder changes none of them. */
    public static void replace(Map<Path, byte[]> contents) throws FileException {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
                current = file.getKey();
                // A link stays a link, and its target is replaced.
                Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
                Path draft = target.resolveSibling(".lcdsmith-" + UUID.randomUUID() + ".tmp");
                staged.put(target, draft);
                stage(target, draft, file.getValue());
            }
            for (Map.Entry<Path, Path> file : staged.entrySet()) {
                current = file.getKey();
                Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new FileException(
                    current + " cannot be written: " + reason(e),
                    "Check that it and its folder can be written to, and that the disk has room.");
        } finally {
            staged.values().forEach(draft -> draft.toFile().delete());
        }
    }

    /** The cause of a failure, without the path that Java puts in its place. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return String.valueOf(reason).toLowerCase(Locale.ROOT);
    }

    private static void stage(Path target, Path draft, byte[] content) throws IOException {
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(target.toString(), null, "it is a folder or a device");
        }
        // Renaming over a file asks only its folder, so the file's own protection is honoured here.
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(content);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(false);
        }
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }
}
