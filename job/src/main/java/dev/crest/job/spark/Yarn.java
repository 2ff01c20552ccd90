package dev.crest.job.spark;

import dev.crest.job.store.Folder;
import java.io.IOException;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.AMRMClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.InvalidApplicationMasterRequestException;
import org.apache.hadoop.yarn.exceptions.YarnException;

/** For a driver inside YARN's application master. */
public final class Yarn {
  private Yarn() {}

  /**
   * Ends the application as FAILED, with a message for the client and with no further attempt.
   * Spark itself tells YARN of a failure only in the last attempt.
   */
  public static void refuse(String message) throws IOException {
    try (AMRMClient<AMRMClient.ContainerRequest> client = AMRMClient.createAMRMClient()) {
      client.init(new YarnConfiguration(Folder.settings()));
      client.start();
      try {
        client.registerApplicationMaster("", 0, "");
      } catch (InvalidApplicationMasterRequestException e) {
        // Spark has registered it, when its context started.
      }
      client.unregisterApplicationMaster(FinalApplicationStatus.FAILED, message, "");
    } catch (YarnException e) {
      throw new IOException(e);
    }
  }
}
