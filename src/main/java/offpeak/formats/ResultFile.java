package offpeak.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import offpeak.model.Network;
import offpeak.model.Result;
import offpeak.model.ScheduleTransfer;

/**
 * The result file. It names cells and classes by id, so it can be read for any network that has
 * those of its discounts, in whatever order.
 */
public final class ResultFile {
  private ResultFile() {}

  /** The same as {@link #read(InputStream, Network)}; a fault names the file. */
  public static Result read(Path file, Network network) {
    return InputFile.read(file, in -> read(in, network));
  }

  /**
   * Reads a result, gzipped or not, and leaves the stream open. Only the format and the discounts
   * must be there. A plan or a simulation that is incomplete, or of other cells, is left out, and a
   * missing baseline has the objective NaN.
   */
  public static Result read(InputStream in, Network network) {
    return JsonReader.readPacked(in, json -> new ResultReader(json, network, null).read());
  }

  /** Reads a result for another network. The transfer notes the discounts that have no place. */
  public static Result readOnto(InputStream in, ScheduleTransfer transfer) {
    return JsonReader.readPacked(
        in, json -> new ResultReader(json, transfer.target(), transfer).read());
  }

  /** The same; a fault names the file. */
  public static Result readOnto(Path file, ScheduleTransfer transfer) {
    return InputFile.read(file, in -> readOnto(in, transfer));
  }

  /** Writes UTF-8 with one entry a line, and leaves the stream open. */
  public static void write(Result result, Network network, OutputStream out) throws IOException {
    JsonWriter.write(out, json -> new ResultWriter(network, json).write(result));
  }
}
