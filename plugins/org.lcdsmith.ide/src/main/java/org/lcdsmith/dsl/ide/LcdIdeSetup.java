package org.lcdsmith.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.lcdsmith.dsl.LcdRuntimeModule;
import org.lcdsmith.dsl.LcdStandaloneSetup;

/** Sets the language up with its editor services. */
public class LcdIdeSetup extends LcdStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new LcdRuntimeModule(), new LcdIdeModule()));
    }
}
