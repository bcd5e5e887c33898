package org.lcdsmith.ide.lsp;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.starter.NewDesign;

/** Puts the language server together and runs it. */
public final class LanguageServers {
    private LanguageServers() {}

    /** Serves one client until it says `exit`, closes its end or dies. Returns the exit status that the protocol asks for. */
    public static int serve(InputStream input, OutputStream output) {
        // Sets the language up, and loads the classes of a compilation before the first document comes.
        Language.analyse(NewDesign.text("first", "16x2", NewDesign.Bus.FOUR_BIT, Target.C));
        Injector injector =
                Guice.createInjector(Modules.override(new ServerModule()).with(new Bindings()));
        DesignServer server = injector.getInstance(DesignServer.class);
        ExecutorService threads = injector.getInstance(ExecutorService.class);
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>()
                .setLocalServices(List.of(server, injector.getInstance(Designer.class)))
                .setRemoteInterface(LanguageClient.class)
                .setClassLoader(LanguageClient.class.getClassLoader())
                .setInput(input)
                .setOutput(output)
                .setExecutorService(threads)
                // Messages in both directions pass here, and the endpoint is what takes the incoming ones.
                .wrapMessages(next -> next instanceof RemoteEndpoint
                        ? server.lifecycle().guard(new ReflectiveMessageValidator(next))
                        : new ReflectiveMessageValidator(next))
                .setExceptionHandler(Errors::of)
                .create();
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.runAsync(() -> awaitEnd(listening), threads).thenRun(server::exit);
        int status = server.exitStatus().join();
        server.getRequestManager().shutdown();
        return status;
    }

    private static void awaitEnd(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            System.err.println("lcdsmith: the connection failed: " + e.getCause());
        }
    }

    private static final class Bindings extends AbstractModule {
        @Override
        protected void configure() {
            bind(ExecutorService.class).toInstance(Executors.newCachedThreadPool());
            bind(IResourceServiceProvider.Registry.class).toInstance(IResourceServiceProvider.Registry.INSTANCE);
            bind(IRequestManager.class).to(Requests.class);
        }
    }
}
