package org.lcdsmith.ui.build;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.Ids;

/** The entries of the Problems view. */
final class Markers {
    private Markers() {}

    static void clear(IResource resource) throws CoreException {
        resource.deleteMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_INFINITE);
        clearFailures(resource);
    }

    static void clearFailures(IResource resource) throws CoreException {
        resource.deleteMarkers(Ids.GENERATION_MARKER, false, IResource.DEPTH_INFINITE);
    }

    static void add(IFile file, String text, List<Problem> problems) throws CoreException {
        Lines lines = new Lines(text);
        for (Problem problem : problems) {
            file.createMarker(
                    Ids.PROBLEM_MARKER,
                    Map.of(
                            IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.MESSAGE,
                                    Failures.sentence(problem.message(), problem.help()) + " ["
                                            + problem.code().id() + "]",
                            IMarker.LINE_NUMBER, lines.lineOf(problem.offset()) + 1,
                            IMarker.CHAR_START, problem.offset(),
                            IMarker.CHAR_END, problem.offset() + problem.length()));
        }
    }

    /** For what went wrong with the disk rather than with the text. */
    static void addFailure(IFile file, String message) throws CoreException {
        file.createMarker(
                Ids.GENERATION_MARKER,
                Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR, IMarker.MESSAGE, message, IMarker.LINE_NUMBER, 1));
    }
}
