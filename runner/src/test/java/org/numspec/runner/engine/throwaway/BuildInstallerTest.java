package org.numspec.runner.engine.throwaway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.numspec.runner.api.TargetException;

/** Maven is played by a script that hands over a tiny archive. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class BuildInstallerTest {
  @TempDir Path folder;
  private final List<String> progress = new ArrayList<>();
  private Path jar;
  private PinnedBuild build;

  @BeforeEach
  void makeArtifact() throws IOException {
    jar = folder.resolve("server-1.jar");
    ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
    zip.putNextEntry(new ZipEntry("mysql-Linux-amd64.tar.gz"));
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(zip))) {
      TarArchiveEntry server = new TarArchiveEntry("bin/mysqld");
      server.setMode(0755);
      server.setSize(6);
      tar.putArchiveEntry(server);
      tar.write("server".getBytes(StandardCharsets.UTF_8));
      tar.closeArchiveEntry();
      TarArchiveEntry link = new TarArchiveEntry("bin/outside.so", TarConstants.LF_SYMLINK);
      link.setLinkName(folder.resolve("outside.so").toString());
      tar.putArchiveEntry(link);
      tar.closeArchiveEntry();
    }
    build = new PinnedBuild("8.0", "org.example:server:1", Cache.sha256(Files.readAllBytes(jar)));
  }

  private Path installWith(String maven) {
    Cache cache = new Cache(folder.resolve("cache"));
    return new BuildInstaller(cache, maven, progress::add).install(build);
  }

  private Path install() throws IOException {
    return installWith("" + Scripts.write(folder.resolve("mvn"), "cp '" + jar + "' ."));
  }

  @Test
  void fetchesOnceAndAgainOnlyIfTheCacheIsDamaged() throws IOException {
    Path server = install();
    assertThat(install()).isEqualTo(server).isExecutable().hasContent("server");
    assertThat(progress).hasSize(1);

    Files.writeString(server, "serve");
    assertThat(install()).hasContent("server");
    assertThat(progress).hasSize(2);
  }

  @Test
  void leavesOutLinksThatPointOutsideTheBuild() throws IOException {
    Path link = install().resolveSibling("outside.so");
    assertThat(Files.exists(link, LinkOption.NOFOLLOW_LINKS)).isFalse();
  }

  @Test
  void aBrokenDownloadIsDetectedAndNotCached() throws IOException {
    Files.writeString(jar, "cut short");
    assertThatThrownBy(this::install)
        .isInstanceOf(TargetException.class)
        .hasMessageContaining("the download is damaged")
        .hasMessageContaining("delete org/example/server/1 from Maven's local repository");
    assertThat(folder.resolve("cache/servers").toFile().list()).containsExactly("lock");
  }

  @Test
  void mavensComplaintIsOneLineWithoutItsPassword() throws IOException {
    Path maven =
        Scripts.write(
            folder.resolve("mvn"),
            "echo '[ERROR] no answer from https://me:pw@mirror.invalid'; echo '[ERROR] more'; exit 1");
    assertThatThrownBy(() -> installWith(maven.toString()))
        .hasMessage(
            "Maven could not fetch org.example:server:1 (no answer from https://mirror.invalid);"
                + " check its settings, or use docker:mysql:TAG, mysqld:PATH or a jdbc: URL instead");
  }

  @Test
  void saysWhatToDoWithoutMaven() {
    assertThatThrownBy(() -> installWith(folder.resolve("absent").toString()))
        .hasMessageContaining("install Maven, or use docker:mysql:TAG");
  }

  @Test
  void saysWhatToDoOnAnotherPlatform() {
    assertThat(BuildInstaller.archiveFor("Mac OS X", "x86_64")).contains("Mac_OS_X");
    assertThatThrownBy(() -> BuildInstaller.archiveFor("Linux", "aarch64"))
        .hasMessage(
            "there is no build for Linux on aarch64; use docker:mysql:TAG, mysqld:PATH or a jdbc:"
                + " URL instead");
    assertThatThrownBy(() -> BuildInstaller.archiveFor("Windows 11", "amd64"))
        .hasMessageStartingWith("there is no build for Windows 11");
  }
}
