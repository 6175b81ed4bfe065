package org.pinfold.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What one of the benchmark's processes has used, as Linux counts it. See proc(5). */
record Usage(ProcessHandle process) {
  private static final int MILLIS_A_TICK = 10;

  /** The process below this one whose command line has these words. */
  static Usage of(String words) {
    return new Usage(
        ProcessHandle.current()
            .descendants()
            .filter(process -> read(process, "cmdline").contains(words))
            .findFirst()
            .orElseThrow());
  }

  long ownCpuMillis() {
    return millis(process, 2);
  }

  /** With its children, those that have ended too. */
  long cpuMillis() {
    return Stream.concat(Stream.of(process), process.children())
        .mapToLong(each -> millis(each, 4))
        .sum();
  }

  /** Heap, code, stacks and native memory alike. */
  long residentMegabytes() {
    return Long.parseLong(read(process, "status").replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1"))
        / 1024;
  }

  /** What a JVM's heap holds after a full collection, which is where a leak would show. */
  double liveMegabytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram").start();
    String text = new String(histogram.getInputStream().readAllBytes(), UTF_8);
    return Long.parseLong(text.replaceAll("(?s).*\\nTotal +\\d+ +(\\d+).*", "$1")) / 1048576.0;
  }

  /** Sums that many of utime, stime, cutime and cstime. */
  private static long millis(ProcessHandle process, int fields) {
    String stat = read(process, "stat");
    return Stream.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" "))
        .skip(11)
        .limit(fields)
        .mapToLong(ticks -> Long.parseLong(ticks) * MILLIS_A_TICK)
        .sum();
  }

  private static String read(ProcessHandle process, String file) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid(), file));
    } catch (IOException ended) {
      return "";
    }
  }
}
