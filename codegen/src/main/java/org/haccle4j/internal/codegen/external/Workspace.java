package org.haccle4j.internal.codegen.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.engine.Engines;

/**
 * One run of an external engine: a folder that only this user can read, and the processes started
 * in it. Closing it, or the JVM's end by any means, stops them and deletes the folder.
 */
public final class Workspace implements AutoCloseable {
  /** The only address on which a driver may let an engine listen. */
  public static final String LOOPBACK = "127.0.0.1";

  private final Installation installation;
  private final Path root;
  private final Watchdog watchdog;
  private final List<Child> children = new ArrayList<>();
  private final Thread onExit = new Thread(this::cleanUp, "haccle-engine-cleanup");
  private boolean closed;

  public Workspace(Installation installation) throws IOException {
    this.installation = installation;
    // On POSIX systems the JDK makes a temporary directory with mode 700.
    root = Files.createTempDirectory("haccle-" + installation.engine() + "-").toAbsolutePath();
    try {
      watchdog = new Watchdog(root);
    } catch (IOException e) {
      Files.delete(root);
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(onExit);
    Files.createDirectory(directory());
    Files.createDirectory(secrets());
  }

  /** The program's folder, in which the processes start. */
  public Path directory() {
    return root.resolve("program");
  }

  /** Beside {@link #directory}, for keys and for the processes' temporary files. */
  public Path secrets() {
    return root.resolve("secrets");
  }

  /** Writes the back end's folder here. */
  public void generate(Backend backend, Compilation compilation) throws IOException {
    Optional<String> refusal = Engines.refusal(backend, compilation);
    if (refusal.isPresent()) {
      throw new EngineFailure(
          "[haccle:backend] "
              + backend.name()
              + " cannot run "
              + compilation.signature().name()
              + ". "
              + refusal.get());
    }
    backend.write(compilation, Folder.at(directory()));
  }

  /** Different ports that are free on {@link #LOOPBACK} just now. */
  public static List<Integer> freePorts(int count) throws IOException {
    return Ports.free(count, List.of());
  }

  /**
   * Runs the commands side by side in this folder, and returns each one's standard output. The
   * first that fails stops the others.
   */
  public List<String> run(List<Command> commands) {
    Duration timeout = Installation.timeout();
    long deadline = System.nanoTime() + timeout.toNanos();
    BlockingQueue<Child> ended = new LinkedBlockingQueue<>();
    try {
      List<Child> group = commands.stream().map(command -> start(command, ended)).toList();
      for (int left = group.size(); left > 0; left--) {
        Child child = ended.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        if (child == null) {
          throw installation.timedOut(timeout);
        }
        watchChildren();
        if (child.failed()) {
          throw new EngineFailure(
              "The engine " + installation.engine() + " failed. " + child.failure());
        }
      }
      return group.stream().map(Child::output).toList();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new EngineFailure("The run on " + installation.engine() + " was interrupted.", e);
    } finally {
      stopChildren();
    }
  }

  private synchronized Child start(Command command, BlockingQueue<Child> ended) {
    if (closed) {
      throw new EngineFailure("The run on " + installation.engine() + " was stopped.");
    }
    try {
      Child child = new Child(command, directory(), secrets(), ended);
      children.add(child);
      // In this order, no process has a secret that the watchdog does not know of.
      watchChildren();
      child.giveInput();
      return child;
    } catch (IOException e) {
      throw installation.missing(
          command.arguments().get(0) + " is missing or cannot be started.",
          String.valueOf(e.getMessage()));
    }
  }

  private synchronized void watchChildren() {
    watchdog.watch(Child.running(children));
  }

  private synchronized void stopChildren() {
    Child.stop(children);
    children.clear();
    watchChildren();
  }

  private synchronized void cleanUp() {
    if (closed) {
      return;
    }
    closed = true;
    stopChildren();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new EngineFailure("Cannot delete " + root + ".", e);
    } finally {
      watchdog.dismiss();
    }
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and finds nothing left to do.
    }
  }
}
