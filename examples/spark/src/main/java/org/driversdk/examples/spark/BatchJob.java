package org.driversdk.examples.spark;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.input.PortableDataStream;
import org.driversdk.model.OaiHeader;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.validate.Validation;
import org.driversdk.validate.Validator;
import scala.Tuple2;

/**
 * Normalizes and validates the pages of a harvest folder. The SDK's objects live on each executor;
 * only strings travel.
 */
public final class BatchJob {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();
  private static final Validator VALIDATOR = Validator.builder().maxExamples(0).build();

  /** One copy of a record. Its XML is empty if it is deleted or not oai_dc. */
  private record Copy(String page, long position, String xml) implements Serializable {
    Copy latest(Copy other) {
      return Comparator.comparing(Copy::page).thenComparingLong(Copy::position).compare(this, other)
              > 0
          ? this
          : other;
    }
  }

  /** How many records pass and fail a rule. */
  record Count(long passed, long failed) implements Serializable {}

  private BatchJob() {}

  /**
   * Takes a harvest folder and a new folder for the normalized records, and prints the counts for
   * each rule.
   */
  public static void main(String[] args) {
    if (args.length != 2) {
      System.err.println("usage: spark HARVEST-FOLDER OUTPUT-FOLDER");
      System.exit(2);
    }
    try (JavaSparkContext spark = context()) {
      run(spark, args[0], args[1])
          .forEach(
              (rule, count) ->
                  System.out.println(rule + "\t" + count.passed() + "\t" + count.failed()));
    }
  }

  /** Runs in local mode on loopback, unless spark-submit names a cluster. */
  static JavaSparkContext context() {
    SparkConf conf = new SparkConf().setAppName("driver-batch");
    return new JavaSparkContext(
        conf.contains("spark.master")
            ? conf
            : conf.setMaster("local[*]")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false"));
  }

  static SortedMap<String, Count> run(
      JavaSparkContext spark, String harvestFolder, String outputFolder) {
    // A later page replaces an earlier copy of the same record, as in the folder itself.
    JavaPairRDD<String, String> normalized =
        spark
            .binaryFiles(harvestFolder + "/pages/*.xml.gz")
            .flatMapToPair(page -> copies(page._1(), page._2()))
            .reduceByKey(Copy::latest, 4)
            .filter(record -> !record._2().xml().isEmpty())
            .mapValues(
                copy ->
                    OaiDc.toXml(
                            NORMALIZER
                                .normalize(OaiDc.read(XmlFragment.parse(copy.xml())))
                                .dublinCore())
                        .xml())
            .cache();
    normalized
        .map(record -> record._1().replaceAll("\\s", "%20") + "\t" + record._2())
        .saveAsTextFile(outputFolder);
    return new TreeMap<>(
        normalized
            .mapPartitionsToPair(BatchJob::validate)
            .reduceByKey((a, b) -> new Count(a.passed() + b.passed(), a.failed() + b.failed()))
            .collectAsMap());
  }

  private static Iterator<Tuple2<String, Copy>> copies(String name, PortableDataStream page) {
    List<Tuple2<String, Copy>> copies = new ArrayList<>();
    try (Stream<OaiRecord> records =
        OaiReader.open(page.open(), name, ReadOptions.defaults()).records()) {
      records.forEach(
          record ->
              copies.add(
                  new Tuple2<>(
                      record.header().identifier(),
                      new Copy(
                          name,
                          copies.size(),
                          record.dublinCore().map(dc -> OaiDc.toXml(dc).xml()).orElse("")))));
    }
    return copies.iterator();
  }

  private static Iterator<Tuple2<String, Count>> validate(
      Iterator<Tuple2<String, String>> records) {
    Validation validation = VALIDATOR.start();
    records.forEachRemaining(
        record ->
            validation.add(
                OaiRecord.of(
                    OaiHeader.of(record._1(), Instant.EPOCH), XmlFragment.parse(record._2()))));
    return validation.report().rules().stream()
        .map(
            result -> new Tuple2<>(result.rule().id(), new Count(result.passed(), result.failed())))
        .iterator();
  }
}
