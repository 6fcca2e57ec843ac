package io.swarmgrid.store;

import io.swarmgrid.text.InputException;
import java.io.File;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.yarn.api.ApplicationMasterProtocol;
import org.apache.hadoop.yarn.api.protocolrecords.FinishApplicationMasterRequest;
import org.apache.hadoop.yarn.api.protocolrecords.RegisterApplicationMasterRequest;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.ClientRMProxy;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.ApplicationMasterNotRegisteredException;
import org.apache.hadoop.yarn.exceptions.YarnException;

/**
 * A driver that runs inside YARN's application master. Spark tells YARN of success only if a
 * context was started, and takes any other exit for a crash, after which YARN starts the
 * application again. So a command that ended in order gives YARN its outcome itself.
 */
public final class YarnDriver {
  private static final int MAX_POLLS = 600;
  private static final long POLL_MILLIS = 100;

  private YarnDriver() {}

  /** Returns whether this process is such a driver. */
  public static boolean isThisProcess() {
    return System.getProperty("spark.master", "").equals("yarn")
        && System.getProperty("spark.submit.deployMode", "").equals("cluster")
        && System.getenv("CONTAINER_ID") != null;
  }

  /** Refuses a folder that YARN would delete with its driver's container. */
  public static Storage requireDurable(Storage storage) {
    String container = new File("").getAbsolutePath();
    if (isThisProcess()
        && storage.localFolder().filter(folder -> folder.startsWith(container)).isPresent()) {
      throw new InputException(
          storage.describe("")
              + " is inside the driver's container, which YARN deletes. Give --out a URI, or an"
              + " absolute path on a shared disk.");
    }
    return storage;
  }

  /** Ends the application for good, with a text that {@code spark-submit} and YARN's pages show. */
  public static void finish(Configuration settings, boolean succeeded, String diagnostics)
      throws IOException {
    Configuration yarn = new YarnConfiguration(settings);
    FinishApplicationMasterRequest request =
        FinishApplicationMasterRequest.newInstance(
            succeeded ? FinalApplicationStatus.SUCCEEDED : FinalApplicationStatus.FAILED,
            diagnostics,
            "");
    ApplicationMasterProtocol manager =
        ClientRMProxy.createRMProxy(yarn, ApplicationMasterProtocol.class);
    try {
      for (int poll = 0; poll < MAX_POLLS && !isFinished(manager, request); poll++) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (YarnException e) {
      throw new IOException(e);
    } catch (InterruptedException e) {
      throw Parallel.interrupted();
    }
    // Spark removes its uploads only after a finish of its own.
    String uploads = System.getenv("SPARK_YARN_STAGING_DIR");
    if (uploads != null && !Boolean.getBoolean("spark.yarn.preserve.staging.files")) {
      new Path(uploads).getFileSystem(yarn).delete(new Path(uploads), true);
    }
  }

  private static boolean isFinished(
      ApplicationMasterProtocol manager, FinishApplicationMasterRequest request)
      throws IOException, YarnException {
    try {
      return manager.finishApplicationMaster(request).getIsUnregistered();
    } catch (ApplicationMasterNotRegisteredException e) {
      manager.registerApplicationMaster(RegisterApplicationMasterRequest.newInstance("", -1, ""));
      return false;
    }
  }
}
