package org.haccle4j.internal.cli.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.cli.input.BadInput;
import org.haccle4j.runtime.CallRefusedException;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.ProgramFault;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.StagingException;
import picocli.CommandLine;

/** Turns a failure that is no bug into one line and an exit status. */
public final class ExitStatus implements CommandLine.IExecutionExceptionHandler {
  public static final int SUCCESS = 0;

  /** An error in the program, or a fault. */
  public static final int PROGRAM_ERROR = 1;

  /** A wrong call, or bad input. */
  public static final int BAD_CALL = 2;

  private static final List<Class<?>> OF_THE_PROGRAM =
      List.of(ProgramRefused.class, ProgramFault.class, StagingException.class);

  /** The runtime's messages are for users, and quote no input. */
  private static final List<Class<?>> OF_THE_CALL =
      List.of(
          BadCall.class,
          BadInput.class,
          IllegalArgumentException.class,
          IOException.class,
          UncheckedIOException.class,
          CallRefusedException.class,
          EngineException.class,
          RoundException.class,
          PeerUnavailableException.class,
          ProtocolAbortedException.class);

  @Override
  public int handleExecutionException(
      Exception failure, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
    boolean ofTheProgram = OF_THE_PROGRAM.stream().anyMatch(kind -> kind.isInstance(failure));
    if (!ofTheProgram && OF_THE_CALL.stream().noneMatch(kind -> kind.isInstance(failure))) {
      throw failure;
    }
    command.getErr().println("haccle4j: " + StrayValues.hide(message(failure), parsed));
    return ofTheProgram ? PROGRAM_ERROR : BAD_CALL;
  }

  public static String message(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": there is no such file or folder.";
    }
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission is denied.";
    }
    boolean bare = failure instanceof FileSystemException system && system.getReason() == null;
    return bare
        ? failure.toString()
        : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
