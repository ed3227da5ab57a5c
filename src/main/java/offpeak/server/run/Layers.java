package offpeak.server.run;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import offpeak.server.database.Database;

/** One run's rows in the table of layers. */
record Layers(Database database, Run run) {

  int nodes() {
    return run.revision.cells * run.revision.slots;
  }

  void write(Layer layer, int klass, IntToDoubleFunction valueAtNode) {
    ByteBuffer bytes = ByteBuffer.allocate(nodes() * Double.BYTES);
    boolean empty = true;
    while (bytes.hasRemaining()) {
      double value = valueAtNode.applyAsDouble(bytes.position() / Double.BYTES);
      bytes.putDouble(value);
      empty &= value == 0;
    }
    if (!empty) {
      database.execute(
          "insert into run_layer values (?, ?, ?, ?)", run.id, layer.name(), klass, bytes.array());
    }
  }

  double[] read(Layer layer, int klass) {
    double[] values = new double[nodes()];
    String sql = "select numbers from run_layer where run_id = ? and layer = ? and class = ?";
    database
        .list(sql, row -> row.getBytes(1), run.id, layer.name(), klass)
        .forEach(bytes -> ByteBuffer.wrap(bytes).asDoubleBuffer().get(values));
    return values;
  }

  /** One cell's slots of every layer, in one query that reads nothing else. */
  Slice slice(int cell) {
    int bytes = run.revision.slots * Double.BYTES;
    return new Slice(
        run.revision.slots,
        database.list(
            "select layer, class, substring(numbers from ? for ?) from run_layer where run_id = ?",
            row -> new Part(Layer.valueOf(row.getString(1)), row.getInt(2), row.getBytes(3)),
            cell * bytes + 1,
            bytes,
            run.id));
  }

  record Part(Layer layer, int klass, byte[] bytes) {}

  record Slice(int slots, List<Part> parts) {
    double[] read(Layer layer, int klass) {
      double[] values = new double[slots];
      parts.stream()
          .filter(part -> part.layer == layer && part.klass == klass)
          .forEach(part -> ByteBuffer.wrap(part.bytes).asDoubleBuffer().get(values));
      return values;
    }
  }

  static int[] whole(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }
}
