package org.haccle4j.internal.cli.program;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.haccle4j.internal.runtime.file.WholeFiles;

/** Has javac and the processor write each file through {@link WholeFiles}. */
final class WholeOutputs extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Charset encoding;

  WholeOutputs(StandardJavaFileManager files, Charset encoding) {
    super(files);
    this.encoding = encoding;
  }

  private final class Output extends ForwardingJavaFileObject<JavaFileObject> {
    private final Location location;

    Output(Location location, JavaFileObject plain) {
      super(plain);
      this.location = location;
    }

    JavaFileObject plain() {
      return fileObject;
    }

    @Override
    public OutputStream openOutputStream() throws IOException {
      // javac resolves a name against the real path of its folder.
      Path folder = fileManager.getLocationAsPaths(location).iterator().next().toRealPath();
      return WholeFiles.replacingIn(folder, Path.of(toUri()));
    }

    @Override
    public Writer openWriter() throws IOException {
      return new OutputStreamWriter(openOutputStream(), encoding);
    }
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling)
      throws IOException {
    return new Output(
        location, super.getJavaFileForOutput(location, className, kind, plain(sibling)));
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String relativeName, FileObject sibling)
      throws IOException {
    FileObject file = super.getFileForOutput(location, packageName, relativeName, plain(sibling));
    return new Output(
        location, fileManager.getJavaFileObjects(fileManager.asPath(file)).iterator().next());
  }

  // javac's own manager knows only its own objects.

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return super.isSameFile(plain(one), plain(other));
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return super.contains(location, plain(file));
  }

  @Override
  public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
    return super.getLocationForModule(location, (JavaFileObject) plain(file));
  }

  private static FileObject plain(FileObject file) {
    return file instanceof Output output ? output.plain() : file;
  }
}
