package io.swarmgrid.process;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The programs of this machine. */
public final class Executables {
  private static final Pattern INTERPRETERS =
      Pattern.compile(
          "(python|pypy|perl|ruby|lua|luajit|php|node|nodejs|deno|bun|java|julia|R|Rscript|octave|octave-cli|matlab|wolframscript|tclsh|dotnet|mono|wine|env|sh|bash|dash|zsh|awk|gawk|uv|conda|poetry|pixi|docker|podman|apptainer|singularity|ssh|mpirun|mpiexec|srun)[-.\\d]*");
  private static final List<String> SYSTEM_FOLDERS =
      List.of("/bin", "/sbin", "/usr/bin", "/usr/sbin");

  private Executables() {}

  /** Returns the program that a bare name starts. */
  public static Optional<Path> onPath(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .map(folder -> new File(folder, name))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  /**
   * Returns whether a program is an interpreter or came with the system. Such a one is no evaluator
   * itself, differs from machine to machine, and so is no part of a problem's identity.
   */
  public static boolean isGeneral(Path program) {
    return INTERPRETERS.matcher(String.valueOf(program.getFileName())).matches()
        || SYSTEM_FOLDERS.contains(String.valueOf(program.getParent()));
  }
}
