package dev.arris.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.Folder;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;

/**
 * One run's sole right to a folder.
 *
 * <p>Object stores have no lock, but a listing shows every file that was written before it. So a
 * run writes its claim and then lists: of two rivals, at least one sees the other and steps back.
 * The winner then writes a byte into its claim, which tells it from a contender's empty one. A
 * claim lapses when its process is seen to be gone, or has not renewed it for a minute.
 */
final class Claim {
  private static final Duration LEASE = Duration.ofMinutes(1);
  private static final Duration RENEWAL = Duration.ofSeconds(10);
  private static final Duration LONGEST_BACK_OFF = Duration.ofMillis(200);
  private static final int TRIES = 4;
  private static final Pattern NAME = Pattern.compile("claim-[0-9a-f]+-([0-9]{1,18})@(([^~]*).*)");

  /** Of the form {@code pid@host}, followed by the {@link #processScope}. */
  private static final String PROCESS =
      ManagementFactory.getRuntimeMXBean().getName().replaceAll("[^\\w@.-]", "_") + processScope();

  private final Folder folder;
  private final String name = "claim-" + Folder.newId() + "-" + PROCESS;
  private final Thread renewer = new Thread(this::keepRenewing, "arris-claim");
  private volatile boolean released;

  private Claim(Folder folder) {
    this.folder = folder;
  }

  /** Claims {@code output} with a file in {@code folder}, or refuses if another run holds it. */
  static Claim take(Folder output, Folder folder) throws IOException {
    Claim claim = new Claim(folder);
    for (int tries = 1; ; tries++) {
      folder.touch(claim.name);
      Optional<String> rival = claim.rival(/* withContenders= */ true);
      if (rival.isEmpty()) {
        claim.renew();
        claim.renewer.setDaemon(true);
        claim.renewer.start();
        return claim;
      }
      folder.delete(claim.name);
      if (tries == TRIES) {
        throw new BadInputException(
            output.toString(),
            "another run is writing to this folder (" + rival.get() + ")",
            "Choose another folder or wait for that run. If it has died, try again in a minute");
      }
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(LONGEST_BACK_OFF.toNanos()));
    }
  }

  /** False once another run has taken this one for dead, or someone has deleted the folder. */
  synchronized boolean isHeld() throws IOException {
    return folder.has(name) && rival(/* withContenders= */ false).isEmpty();
  }

  synchronized void release() throws IOException {
    released = true;
    LockSupport.unpark(renewer);
    folder.delete(name);
  }

  /**
   * On Linux, a token for this boot and this PID namespace. Containers can share a host name, but a
   * process id means something only within one namespace.
   */
  private static String processScope() {
    try {
      String scope =
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
      return "~" + UUID.nameUUIDFromBytes(scope.getBytes(UTF_8)).toString().substring(24);
    } catch (IOException notLinux) {
      return "";
    }
  }

  private void markAsWon() throws IOException {
    try (OutputStream out = folder.create(name)) {
      out.write('\n');
    }
  }

  /**
   * Describes a live rival, and deletes the claims of dead ones. Times are the file system's.
   *
   * @param withContenders whether a run counts that has not won the folder and will step back
   */
  private Optional<String> rival(boolean withContenders) throws IOException {
    Map<String, FileStatus> entries = folder.list();
    FileStatus own = entries.remove(name);
    if (own == null) {
      return Optional.of("it has removed the claim of this one");
    }
    for (Map.Entry<String, FileStatus> entry : entries.entrySet()) {
      Matcher other = NAME.matcher(entry.getKey());
      if (other.matches()) {
        long age = own.getModificationTime() - entry.getValue().getModificationTime();
        boolean isGone =
            PROCESS.endsWith("@" + other.group(2))
                && ProcessHandle.of(Long.parseLong(other.group(1))).isEmpty();
        if (age > LEASE.toMillis() || isGone) {
          folder.delete(entry.getKey());
        } else if (withContenders || entry.getValue().getLen() > 0) {
          return Optional.of("process " + other.group(1) + " on " + other.group(3));
        }
      }
    }
    return Optional.empty();
  }

  private void keepRenewing() {
    do {
      LockSupport.parkNanos(RENEWAL.toNanos());
    } while (renew());
  }

  /** Returns whether to go on. A renewal that fails is made up for by the next. */
  private synchronized boolean renew() {
    try {
      if (released || !folder.has(name)) {
        return false;
      }
      markAsWon();
      return true;
    } catch (IOException | FSError e) {
      return true;
    }
  }
}
