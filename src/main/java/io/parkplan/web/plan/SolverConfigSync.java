package io.parkplan.web.plan;

import io.quarkus.arc.profile.IfBuildProfile;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * In dev mode, puts edits to {@code solver-config/} where the engines read them. Quarkus copies
 * changed resources too, but to the root of the class path, whatever the pom's {@code targetPath}.
 */
@Provider
@IfBuildProfile("dev")
final class SolverConfigSync implements ContainerRequestFilter {
  private static final Path SOURCE = Path.of("solver-config");
  private static final Path CLASS_PATH = Path.of("target/classes/io/parkplan/solver-config");

  @Override
  public synchronized void filter(ContainerRequestContext request) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(SOURCE, "*.xml")) {
      for (Path file : files) {
        Path copy = Files.createDirectories(CLASS_PATH).resolve(file.getFileName());
        if (Files.notExists(copy) || Files.mismatch(file, copy) >= 0) {
          Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
