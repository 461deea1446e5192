package org.haccle4j.internal.processor;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.processor.frontend.FrontEnd;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.host.Host;
import org.haccle4j.internal.processor.host.Reporter;
import org.haccle4j.internal.processor.host.Sources;
import org.haccle4j.internal.processor.output.BuildRecord;
import org.haccle4j.internal.processor.output.RewriteRecord;
import org.haccle4j.internal.processor.pipeline.Settings;

/** What all the classes of one compilation share. */
record Build(
    ProcessingEnvironment environment,
    Host host,
    Sources sources,
    Reporter reporter,
    Settings settings,
    BuildRecord history,
    Rewrites rewrites) {
  static Build start(ProcessingEnvironment environment) {
    Host host = Host.of(environment);
    Sources sources = new Sources(host, environment.getFiler(), environment.getElementUtils());
    Reporter reporter = new Reporter(environment.getMessager(), sources);
    Consumer<String> complain =
        text -> reporter.report(Message.BAD_OPTION.at(Sources.NOWHERE, text));
    Settings settings = Settings.parse(environment.getOptions(), reporter::report);
    BuildRecord history = new BuildRecord(environment.getFiler());
    RewriteRecord rewritten = new RewriteRecord(environment.getFiler());
    try {
      history.load();
      rewritten.load();
    } catch (IOException e) {
      complain.accept(String.valueOf(e.getMessage()));
    }
    Rewrites rewrites = new Rewrites(host.emission(), sources, rewritten);
    return new Build(environment, host, sources, reporter, settings, history, rewrites);
  }

  /** The spec file as one of the sources that circuits are made from, if there is one. */
  Optional<SourceFile> specSource() {
    return Optional.ofNullable(settings.specFile())
        .filter(file -> !file.text().isEmpty())
        .map(file -> new SourceFile("The spec file", file.text()));
  }

  /** It caches elements, which last for one round. */
  FrontEnd newFrontEnd() {
    return new FrontEnd(environment.getElementUtils(), environment.getTypeUtils(), sources);
  }
}
