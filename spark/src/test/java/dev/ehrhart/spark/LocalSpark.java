package dev.ehrhart.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The one context of this JVM: two cores on loopback, and three attempts for a task. */
public final class LocalSpark {
  public static final JavaSparkContext CONTEXT = start();

  private LocalSpark() {}

  /** Kryo is set, at its strictest, because jobs promise nothing about it. */
  private static JavaSparkContext start() {
    return new JavaSparkContext(
        new SparkConf()
            .setMaster("local[2,3]")
            .setAppName("ehrhart tests")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.kryo.registrationRequired", "true")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1"));
  }
}
