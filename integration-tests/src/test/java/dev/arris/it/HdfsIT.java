package dev.arris.it;

import dev.arris.testing.Outcome;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.protocol.HdfsConstants;
import org.junit.jupiter.api.AfterAll;

/** A name node and a data node in this process. The minicluster listens on loopback only. */
class HdfsIT extends StoreTestBase {
  /** The staging folder, the claim, the recipe, and a few tiles with their notes and receipts. */
  private static final int SPARE_NAMES = 12;

  private MiniDFSCluster cluster;

  @Override
  FileSystem start(java.nio.file.Path folder) throws IOException {
    settings.put("dfs.replication", "1");
    cluster = new MiniDFSCluster.Builder(hadoop(), folder.toFile()).build();
    return cluster.getFileSystem();
  }

  @AfterAll
  void stop() {
    cluster.close();
  }

  @Override
  void assertFails(Path folder, Supplier<Outcome> run) throws IOException {
    DistributedFileSystem hdfs = cluster.getFileSystem();
    long names = hdfs.getQuotaUsage(folder).getFileAndDirectoryCount();
    hdfs.setQuota(folder, names + SPARE_NAMES, HdfsConstants.QUOTA_DONT_SET);
    Outcome outcome = run.get();
    hdfs.setQuota(folder, HdfsConstants.QUOTA_RESET, HdfsConstants.QUOTA_DONT_SET);
    outcome.fails(1, "quota", "--resume");
  }
}
