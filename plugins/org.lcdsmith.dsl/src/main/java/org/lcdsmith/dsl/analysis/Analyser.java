package org.lcdsmith.dsl.analysis;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.lcdsmith.compiler.Compilation;
import org.lcdsmith.compiler.DesignCompiler;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.dsl.syntax.SyntaxErrors;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.Placeable;
import org.lcdsmith.model.ReferenceItem;

/** Parses, links and compiles designs. It keeps no state, so any thread may use it. */
public final class Analyser {
    /** Each suggestion looks at every name, so a text with thousands of unknown ones gets only so many. */
    private static final int MOST_SUGGESTIONS = 100;

    private final Provider<XtextResource> resources;
    private final Provider<SyntaxErrors> syntaxErrors;
    private final IResourceScopeCache cache;

    @Inject
    public Analyser(Provider<XtextResource> resources, Provider<SyntaxErrors> syntaxErrors, IResourceScopeCache cache) {
        this.resources = resources;
        this.syntaxErrors = syntaxErrors;
        this.cache = cache;
    }

    public Analysis analyse(String text) {
        return analyse(text, Set.of());
    }

    /** @param moreTargets targets to check the design for, besides those of its own `generate` lines */
    public Analysis analyse(String text, Set<Target> moreTargets) {
        Optional<Problem> excess = Limits.exceededBy(text);
        if (excess.isPresent()) {
            return Analysis.refused(text, excess.get());
        }
        XtextResource resource = resources.get();
        resource.setURI(URI.createURI("design.lcd"));
        new XtextResourceSet().getResources().add(resource);
        try {
            resource.load(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compile(resource, moreTargets);
    }

    /** The analysis of a resource that Xtext has loaded, made once for each version of its text. */
    public Analysis of(XtextResource resource) {
        return cache.get(Analysis.class, resource, () -> {
            String text = resource.getParseResult().getRootNode().getText();
            return Limits.exceededBy(text)
                    .map(problem -> Analysis.refused(text, problem))
                    .orElseGet(() -> compile(resource, Set.of()));
        });
    }

    private Analysis compile(XtextResource resource, Set<Target> moreTargets) {
        IParseResult parsed = resource.getParseResult();
        String text = parsed.getRootNode().getText();
        Optional<Design> design =
                parsed.getRootASTElement() instanceof Design root ? Optional.of(root) : Optional.empty();
        if (design.isEmpty() || parsed.hasSyntaxErrors()) {
            return new Analysis(text, design, syntaxProblems(text, parsed), Optional.empty(), Optional.empty());
        }
        Compilation compilation = DesignCompiler.compile(design.get(), moreTargets);
        List<Problem> problems = unknownNames(design.get(), compilation.unresolved());
        compilation.diagnostics().forEach(diagnostic -> problems.add(Locations.problemOf(diagnostic)));
        problems.sort(Comparator.comparingInt(Problem::offset));
        return new Analysis(text, design, List.copyOf(problems), compilation.program(), compilation.arrangement());
    }

    private List<Problem> syntaxProblems(String text, IParseResult parsed) {
        List<Problem> problems = syntaxErrors.get().in(text);
        if (!problems.isEmpty()) {
            return problems;
        }
        // The parser looks less far ahead than the grammar allows, so it could refuse what the walk accepts.
        INode node = parsed.getSyntaxErrors().iterator().next();
        return List.of(new Problem(
                Code.SYNTAX,
                node.getOffset(),
                node.getLength(),
                "this can be read in two ways",
                "Use a name that is not a keyword here.",
                ""));
    }

    private static List<Problem> unknownNames(Design design, List<ReferenceItem> unresolved) {
        List<String> known = EcoreUtil2.typeSelect(design.getDeclarations(), Placeable.class).stream()
                .map(Placeable::getName)
                .filter(Objects::nonNull)
                .toList();
        List<Problem> problems = new ArrayList<>();
        for (ReferenceItem item : unresolved) {
            INode node = NodeModelUtils.getNode(item);
            String name = NodeModelUtils.getTokenText(node);
            String nearest = problems.size() < MOST_SUGGESTIONS
                    ? Words.nearest(name, known).orElse("")
                    : "";
            String help = nearest.isEmpty()
                    ? "Declare it with `glyph` or `field`, or put it in double quotes to show it as text."
                    : Words.didYouMean(nearest);
            problems.add(new Problem(
                    Code.UNKNOWN_NAME,
                    node.getOffset(),
                    node.getLength(),
                    "there is no glyph or field " + Words.quote(name),
                    help,
                    nearest));
        }

        return problems;
    }
}
