package io.swarmgrid.store;

import java.io.Closeable;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Writes one Parquet file from inside a task. Spark's own writer commits all its tasks or none, so
 * a crash would lose every run of the job; with this, each batch is a file that can be committed
 * alone.
 */
public final class RowWriter implements Closeable {
  static final long ROW_GROUP_BYTES = 16 << 20;

  private final String name;
  private final ParquetWriter<Object[]> writer;

  RowWriter(Storage storage, String name, StructType schema) throws IOException {
    this.name = name;
    RowEncoding encoding = new RowEncoding(schema);
    Builder builder =
        new Builder(ParquetFiles.output(storage, name), encoding)
            .withConf(storage.configuration())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withMinRowCountForPageSizeCheck(1)
            .withPageWriteChecksumEnabled(true)
            .withDictionaryEncoding(false);
    for (StructField field : schema.fields()) {
      builder.withDictionaryEncoding(field.name(), !field.dataType().equals(DataTypes.DoubleType));
    }
    writer = builder.build();
  }

  /** Returns the file's name in its storage. */
  public String name() {
    return name;
  }

  /** Writes a row: a value for each column, in the forms that {@link RowEncoding} takes. */
  public void write(Object[] row) throws IOException {
    writer.write(row);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static final class Builder extends ParquetWriter.Builder<Object[], Builder> {
    private final RowEncoding encoding;

    Builder(OutputFile file, RowEncoding encoding) {
      super(file);
      this.encoding = encoding;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is missing from the Parquet of Spark 3.5.
    protected WriteSupport<Object[]> getWriteSupport(Configuration configuration) {
      return encoding;
    }
  }
}
