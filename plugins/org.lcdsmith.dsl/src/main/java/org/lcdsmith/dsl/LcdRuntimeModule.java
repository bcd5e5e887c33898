package org.lcdsmith.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.lcdsmith.dsl.analysis.DesignValidator;
import org.lcdsmith.dsl.syntax.LiteralConverters;

/** Binds the parts of the language that are not Xtext's defaults. */
public class LcdRuntimeModule extends AbstractLcdRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return LiteralConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return DesignScopes.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return SimpleNameProvider.class;
    }

    /** The analysis reports unknown names. Xtext's own list of them would take quadratic time to keep. */
    public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
        return context -> null;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return DesignValidator.class;
    }
}
