package org.haccle4j.internal.codegen.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An installation of MP-SPDZ or SCALE-MAMBA whose player is {@code stand-in-engine.c}. */
final class StandIn {
  final Path home;
  final Path player;

  StandIn(Host host, String engine) throws Exception {
    boolean scale = engine.equals("scale-mamba");
    home = Files.createDirectories(host.root.resolve("engine"));
    player = home.resolve(scale ? "PlayerBinary.x" : "semi2k-party.x");
    host.environment.put(scale ? "SCALE_MAMBA_HOME" : "MP_SPDZ_HOME", home.toString());
    Files.writeString(home.resolve(scale ? "compile-mamba.py" : "compile.py"), "");
    if (scale) {
      script(home.resolve("SetupBinary.x"), "");
      script(home.resolve("tools/python2"), "");
      host.environment.put("PATH", home.resolve("tools") + ":" + System.getenv("PATH"));
    }
    try (InputStream source = StandIn.class.getResourceAsStream("stand-in-engine.c")) {
      Files.copy(source, home.resolve("engine.c"));
    }
    compile("-DLIBRARY", "-shared", "-fPIC", "-o", "libssl.so.0");
    link();
  }

  /** Builds the player again, against the stand-in for OpenSSL. */
  void link(String... options) throws Exception {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(List.of("-o", player.toString(), "libssl.so.0", "-Wl,-rpath," + home));
    compile(all.toArray(String[]::new));
  }

  void compile(String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of("cc", "engine.c"));
    command.addAll(List.of(options));
    Process cc =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
    String printed = new String(cc.getInputStream().readAllBytes(), UTF_8);
    assertThat(cc.waitFor()).as(printed).isZero();
  }

  static Path script(Path file, String commands) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + commands + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }
}
